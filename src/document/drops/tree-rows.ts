// The tree as a list of rows, and which place a point on that list means.
import type { DocReader } from '../doc';
import type { Id, Place } from '../records';

export interface Row {
  readonly id: Id;
  readonly depth: number;
  readonly place: Place;
  readonly siblingCount: number;
  readonly childCount: number;
  readonly isOpen: boolean;
}

export function visibleRows(doc: DocReader, prefabId: Id, closed: { has(id: Id): boolean }): Row[] {
  const rows: Row[] = [];
  const visit = (parentId: Id, depth: number): void => {
    doc.content(parentId).children.forEach((id, index, siblings) => {
      const childCount = doc.node(id).children.length;
      const isOpen = childCount > 0 && !closed.has(id);
      rows.push({
        id,
        depth,
        place: { parentId, index },
        siblingCount: siblings.length,
        childCount,
        isOpen,
      });
      if (isOpen) visit(id, depth + 1);
    });
  };
  visit(prefabId, 0);
  return rows;
}

export interface RowDrop {
  readonly place: Place;
  /** The line runs above the row with this index, from this depth. */
  readonly gap: number;
  readonly depth: number;
}

/** A pointer in rows and levels: 2.5 is halfway down the third row. */
export interface RowPoint {
  readonly row: number;
  readonly depth: number;
}

/**
 * Decides how much of a row means "drop inside". Most of a `container` row does. A `guarded` row has a narrow
 * middle, where the user sees the refusal or overrides it; a `solid` row has none, so that reordering never
 * misses. A drop on the `dragged` row keeps its place.
 */
export type RowKind = 'container' | 'guarded' | 'solid' | 'dragged';

/** The share of a row, at its top and at its bottom, that means "beside". */
const EDGE = { container: 0.25, guarded: 0.36, solid: 0.5, dragged: 0.25 };

function dropInGap(rows: readonly Row[], prefabId: Id, gap: number, pointerDepth: number): RowDrop {
  const above = rows[gap - 1];
  if (!above) return { place: { parentId: prefabId, index: 0 }, gap: 0, depth: 0 };
  if (above.isOpen) return { place: { parentId: above.id, index: 0 }, gap, depth: above.depth + 1 };
  // Where several containers end at once, the pointer's distance from the left chooses among them.
  const depth = Math.min(above.depth, Math.max(rows[gap]?.depth ?? 0, Math.floor(pointerDepth)));
  const { parentId, index } = (rows.findLast((row, at) => at < gap && row.depth === depth) ?? above)
    .place;
  return { place: { parentId, index: index + 1 }, gap, depth };
}

export function dropAt(
  rows: readonly Row[],
  prefabId: Id,
  point: RowPoint,
  kindOf: (id: Id) => RowKind,
): RowDrop {
  const position = Math.max(0, Math.floor(point.row));
  const row = rows[position];
  if (!row) {
    // Just under the last row the depth still counts; further down is the end of the prefab.
    return dropInGap(rows, prefabId, rows.length, point.row < rows.length + 0.5 ? point.depth : 0);
  }
  const within = point.row - position;
  const kind = kindOf(row.id);
  if (within < EDGE[kind]) return dropInGap(rows, prefabId, position, point.depth);
  const next = rows.findIndex(({ depth }, at) => at > position && depth <= row.depth);
  const end = next < 0 ? rows.length : next;
  if (kind === 'dragged') return dropInGap(rows, prefabId, end, Math.min(point.depth, row.depth));
  if (within >= 1 - EDGE[kind]) return dropInGap(rows, prefabId, position + 1, point.depth);
  return { place: { parentId: row.id, index: row.childCount }, gap: end, depth: row.depth + 1 };
}
