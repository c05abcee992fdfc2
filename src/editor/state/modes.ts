import { useLayout } from './layout-store';
import { startPlay, stopPlay, usePlay } from './play-store';
import type { Session } from './session';
import { closeAllTemplates } from './template-editing';
import { leaveTestDrop, startTestDrop, useTestDrop } from './test-drop';

export type Mode = 'design' | 'test' | 'play';

export function useMode(): Mode {
  const isPlaying = usePlay(({ run }) => run !== undefined);
  const isTesting = useTestDrop(({ run }) => run !== undefined);
  return isPlaying ? 'play' : isTesting ? 'test' : 'design';
}

/** Play takes a test drop's result where there is one, and Test drop then goes back to it. */
export function enterMode(session: Session, mode: Mode): void {
  const { run } = useTestDrop.getState();
  const result = run?.phase === 'placed' ? run.result : undefined;
  if (mode === 'design' || !result) leaveTestDrop();
  closeAllTemplates();
  useLayout.setState({ bench: undefined, isEditingApp: false });
  if (mode === 'play') {
    useLayout.setState({ isDockOpen: false });
    startPlay(result ?? session);
  } else if (mode === 'test') {
    if (result && usePlay.getState().run) stopPlay();
    else startTestDrop(session);
  }
}

/** For when the prefab has changed under a test drop, Play or a child template. */
export function restartMode(session: Session): void {
  closeAllTemplates();
  if (useTestDrop.getState().run) startTestDrop(session);
  else if (usePlay.getState().run) startPlay(session);
}
