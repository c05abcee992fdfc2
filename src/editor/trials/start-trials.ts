// The page that `prefab-editor test` drives. The set's code is in sandboxed frames, and cannot reach this page.
import {
  TRIAL_SET_PATH,
  trialSchema,
  trialSetSchema,
  type TrialStep,
} from '../../document/trial-protocol';
import { type Bench, openBench } from './bench';
import { stepsOfTrial } from './trials';
import { trimPicture } from './trim-picture';

const state: { bench?: Bench; steps?: AsyncGenerator<TrialStep, void> } = {};

globalThis.trials = {
  async open() {
    state.bench = await openBench(trialSetSchema.parse(await (await fetch(TRIAL_SET_PATH)).json()));
  },
  begin(trial) {
    state.steps = state.bench && stepsOfTrial(state.bench, trialSchema.parse(trial));
  },
  next: async () => (await state.steps?.next())?.value ?? { type: 'end' },
  trim: trimPicture,
};
