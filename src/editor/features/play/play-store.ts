// What the author has set for Play. It outlasts a run.
import { create } from 'zustand';
import type { Id } from '../../../document/records';
import type { PlayEvent } from '../../../frame/messages/play-messages';
import { changeMode } from '../../state/mode-store';

interface Play {
  readonly actions: 'normal' | 'slow' | 'failing';
  /** A visitor stays signed in from page to page. */
  readonly token: string | null;
  /** The function that was last called by hand. */
  readonly call: { readonly nodeId: Id; readonly name: string } | undefined;
}

export const usePlay = create<Play>(() => ({ actions: 'normal', token: null, call: undefined }));

export const record = (event: PlayEvent): void => changeMode({ type: 'played', event });
