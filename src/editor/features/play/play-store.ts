// What the author has set for Play, which outlasts a run, and where the run is now.
import { create } from 'zustand';
import type { Id } from '../../../document/records';
import type { PlayEvent, Tokens } from '../../../frame/messages/play-messages';
import type { Screen } from '../../../sample-app/sign-in/screens';
import type { Failure } from '../../../sample-app/sign-in/world';
import type { PlayRun } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import { useWorkspace } from '../workspace/workspace';

/** A prefab or a page that can be played. */
export type Subject = Pick<PlayRun, 'session' | 'prefabId'>;

interface Play {
  readonly actions: 'normal' | 'slow' | 'failing';
  /** The step of signing in that is made to fail. */
  readonly failure: Failure | undefined;
  /** A visitor stays signed in from run to run. */
  readonly tokens: Tokens;
  /** The function that was last called by hand. */
  readonly call: { readonly nodeId: Id; readonly name: string } | undefined;
  /** What the visitor has before them, once they have left the run's own page. */
  readonly shown: Subject | undefined;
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

// Each set has a sign-in service of its own, which knows no other's tokens.
useWorkspace.subscribe(({ open }, before) => {
  if (open?.session !== before.open?.session)
    usePlay.setState({ tokens: SIGNED_OUT, failure: undefined });
});

export const record = (event: PlayEvent): void => changeMode({ type: 'played', event });
