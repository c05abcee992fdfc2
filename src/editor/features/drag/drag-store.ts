import { create } from 'zustand';
import type { DragPayload, Refusal } from '../../../document/drops/rules';
import type { PaletteItem } from '../../../document/edits/palette';
import type { Id, Place } from '../../../document/records';
import type { Droppable } from '../../state/toolbox';

/** An author adds nodes to a prefab, and a builder drops a prefab on a page. */
export type NewItem = PaletteItem | { readonly kind: 'drop'; readonly droppable: Droppable };

export type DragSource = NewItem | { readonly kind: 'node'; readonly nodeId: Id };

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface DragPointer extends Point {
  readonly draggedIds: readonly Id[];
  readonly holdsAlt: boolean;
}

/** In window coordinates. Either its width or its height is zero. */
export interface Line extends Point {
  readonly width: number;
  readonly height: number;
}

export interface DropPosition {
  readonly place: Place;
  readonly line: Line;
}

/** Somewhere that takes drops, such as the tree. */
export interface DropSurface {
  /** The part that scrolls when the pointer nears its edge. */
  readonly element: HTMLElement;
  dropPositionAt(pointer: DragPointer): DropPosition | undefined;
  /** Scrolls the surface, if `element` is not the part that scrolls. */
  readonly scrollBy?: (point: Point, pixels: number) => void;
}

export interface Drag {
  readonly source: DragSource;
  readonly label: string;
  readonly payload: DragPayload;
  readonly point: Point;
  readonly dropPosition?: DropPosition;
  readonly refusal?: Refusal;
  /** Alt is held, and the refusal is one that may be overridden. */
  readonly isForced?: boolean;
}

export const useDrag = create<{ drag: Drag | undefined }>(() => ({ drag: undefined }));

export const isRefused = ({ refusal, isForced }: Drag): boolean =>
  refusal !== undefined && !isForced;

/** How a node should look as the parent that a drop would go into. */
export function useDropState(id: Id): 'accepts' | 'refuses' | 'dragged' | undefined {
  return useDrag(({ drag }) => {
    if (drag?.dropPosition?.place.parentId === id) return isRefused(drag) ? 'refuses' : 'accepts';
    return drag?.payload.nodeIds.includes(id) ? 'dragged' : undefined;
  });
}
