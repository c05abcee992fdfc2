import { create } from 'zustand';
import type { Id } from '../../document/records';
import type { Moment } from '../../frame/messages/play-messages';
import type { Session } from './session';

export interface TimedMoment extends Moment {
  readonly id: number;
  /** Since the run began. */
  readonly seconds: number;
}

export interface PlayRun {
  /** The set's own, or a test drop's result. */
  readonly session: Session;
  readonly prefabId: Id;
  readonly startedAt: number;
}

interface Play {
  readonly run: PlayRun | undefined;
  readonly timeline: readonly TimedMoment[];
  readonly actions: 'normal' | 'slow' | 'failing';
  /** It outlasts a run, as a visitor stays signed in from page to page. */
  readonly token: string | null;
  /** The latest wish to call a function by hand. */
  readonly call: { readonly nodeId: Id; readonly name: string } | undefined;
}

export const usePlay = create<Play>(() => ({
  run: undefined,
  timeline: [],
  actions: 'normal',
  token: null,
  call: undefined,
}));

/** Plays what a session has selected, from the start. */
export function startPlay(session: Session): void {
  const { prefabId } = session.view.getState();
  const run =
    prefabId === undefined ? undefined : { session, prefabId, startedAt: performance.now() };
  usePlay.setState({ run, timeline: [] });
}

export function stopPlay(): void {
  usePlay.setState({ run: undefined, timeline: [] });
}

export const MOST_MOMENTS = 500;

let lastId = 0;

export function record(moment: Moment): void {
  usePlay.setState(({ run, timeline }) => {
    const seconds = (performance.now() - (run?.startedAt ?? 0)) / 1000;
    return {
      timeline: [...timeline.slice(1 - MOST_MOMENTS), { ...moment, id: ++lastId, seconds }],
    };
  });
}
