// The page that `prefab-editor test` drives. The set's code is in sandboxed frames, and cannot reach this page.
import {
  TRIAL_SET_PATH,
  trialSchema,
  trialSetSchema,
  type TrialStep,
} from '../../document/trial-protocol';
import { type TrialContext, openTrialContext } from './trial-context';
import { stepsOfTrial } from './trials';
import { trimPicture } from './trim-picture';

const state: { context?: TrialContext; steps?: AsyncGenerator<TrialStep, void> } = {};

globalThis.trials = {
  async open() {
    state.context = await openTrialContext(
      trialSetSchema.parse(await (await fetch(TRIAL_SET_PATH)).json()),
    );
  },
  begin(trial) {
    state.steps = state.context && stepsOfTrial(state.context, trialSchema.parse(trial));
  },
  next: async () => (await state.steps?.next())?.value ?? { type: 'end' },
  trim: trimPicture,
};
