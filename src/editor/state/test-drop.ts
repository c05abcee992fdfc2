// A test drop lands on a page of its own, so the edited prefab cannot change.
import type { Change } from '../../prefab/changes/compare';
import type { OpenPage, PendingDrop } from './open-page';

/** Where a test drop lands. */
export type DropSetting = 'empty' | 'form' | 'container' | { readonly pageId: string };

export interface Placed {
  readonly phase: 'placed';
  readonly page: OpenPage;
  readonly dropId: string;
  /** Absent where there was no pop-up. */
  readonly changes?: readonly Change[];
  /** The likely reason, if the pop-up saved without asking anything. */
  readonly whySavedAtOnce?: string;
}

export type DropOutcome =
  | Placed
  | { readonly phase: 'closed' }
  | { readonly phase: 'stopped'; readonly reason: string; readonly isBeforePopup?: boolean };

export type Drop =
  | DropOutcome
  | { readonly phase: 'preparing' }
  | { readonly phase: 'popup'; readonly pending: PendingDrop };
