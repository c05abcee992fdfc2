// The author's settings for Play, which outlast a run, and the state of the current run.
import { create } from 'zustand';
import type { Id } from '../../../document/records';
import type { PlayEvent, Tokens } from '../../../frame/messages/play-messages';
import type { Screen } from '../../../sample-app/sign-in/screens';
import type { Failure } from '../../../sample-app/sign-in/environment';
import type { PlayRun } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import { useWorkspace } from '../workspace/workspace';

/** A prefab or a page that can be played. */
export type PlaySubject = Pick<PlayRun, 'session' | 'prefabId'>;

interface Play {
  readonly actions: 'normal' | 'slow' | 'failing';
  /** The step of signing in that is made to fail. */
  readonly failure: Failure | undefined;
  /** A visitor stays signed in from run to run. */
  readonly tokens: Tokens;
  /** The function that was last called by hand. */
  readonly call: { readonly nodeId: Id; readonly name: string } | undefined;
  /** The prefab or page that the visitor sees now, which may differ from the one that the run began with. */
  readonly shown: PlaySubject | undefined;
  /** The private page that sent the visitor to sign in. */
  readonly wantedUrl: string | undefined;
  /** The second factor that a sign-in by password is waiting for. */
  readonly challenge: Screen | undefined;
}

export const SIGNED_OUT: Tokens = { token: null, refreshToken: null };

export const usePlay = create<Play>(() => ({
  actions: 'normal',
  failure: undefined,
  tokens: SIGNED_OUT,
  call: undefined,
  shown: undefined,
  wantedUrl: undefined,
  challenge: undefined,
}));

// Sign out when another set opens, since each set's sign-in service knows only its own tokens.
useWorkspace.subscribe(({ open }, before) => {
  if (open?.session !== before.open?.session)
    usePlay.setState({ tokens: SIGNED_OUT, failure: undefined });
});

export const addToTimeline = (event: PlayEvent): void => changeMode({ type: 'played', event });
