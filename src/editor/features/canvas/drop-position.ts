// Turns a point on the canvas into a place in the tree, from the boxes that the frame reported under it.
import type { DocReader } from '../../../document/doc';
import type { Id } from '../../../document/records';
import type { Box, Level } from '../../../frame/messages/canvas-messages';
import type { DropPosition, Point } from '../drag/drag-store';

/** A drop within this many frame pixels of a container's edge goes beside the container, not inside it. */
const EDGE_ZONE = 6;

function isWellInside({ x, y }: Point, box: Box): boolean {
  const [edgeX, edgeY] = [Math.min(EDGE_ZONE, box.width / 4), Math.min(EDGE_ZONE, box.height / 4)];
  return (
    x > box.x + edgeX &&
    x < box.x + box.width - edgeX &&
    y > box.y + edgeY &&
    y < box.y + box.height - edgeY
  );
}

function distanceTo({ x, y }: Point, box: Box): number {
  return Math.hypot(
    Math.max(box.x - x, 0, x - box.x - box.width),
    Math.max(box.y - y, 0, y - box.y - box.height),
  );
}

function dropPositionIn(
  doc: DocReader,
  { id: parentId, box: around, children, isRow }: Level,
  point: Point,
): DropPosition {
  const siblings = doc.content(parentId).children;
  const [nearest] = children
    .filter(({ id }) => siblings.includes(id))
    .sort((a, b) => distanceTo(point, a.box) - distanceTo(point, b.box));
  if (!nearest) {
    const inset = Math.min(8, around.width / 4);
    const line = {
      x: around.x + inset,
      y: around.y + Math.min(around.height / 2, 24),
      width: around.width - 2 * inset,
      height: 0,
    };
    return { place: { parentId, index: siblings.length }, line };
  }
  const { box } = nearest;
  const isAfter = isRow ? point.x > box.x + box.width / 2 : point.y > box.y + box.height / 2;
  return {
    place: { parentId, index: siblings.indexOf(nearest.id) + Number(isAfter) },
    line: isRow
      ? { ...box, x: box.x + (isAfter ? box.width : 0), width: 0 }
      : { ...box, y: box.y + (isAfter ? box.height : 0), height: 0 },
  };
}

/** In the frame's coordinates. `takesDrops` says which nodes to look inside. */
export function dropPositionOnCanvas(
  doc: DocReader,
  levels: readonly Level[],
  point: Point,
  takesDrops: (id: Id) => boolean,
): DropPosition | undefined {
  const candidates = levels.filter(({ id }) => doc.find(id));
  const parent = candidates.find(
    ({ id, box }) =>
      doc.content(id).kind === 'prefab' || (takesDrops(id) && isWellInside(point, box)),
  );
  return parent && dropPositionIn(doc, parent, point);
}
