import type { Id } from '../../document/records';
import type { Landing, Point } from '../drag/drag-store';

/** This close to a container's border means beside it, not inside. */
const RIM = 5;
const HALF_GAP = 4;

function containerAt(root: HTMLElement, { x, y }: Point): HTMLElement | undefined {
  const isWellInside = (element: HTMLElement): boolean => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return x > left + RIM && x < right - RIM && y > top + RIM && y < bottom - RIM;
  };
  return document
    .elementsFromPoint(x, y)
    .filter((element) => element instanceof HTMLElement)
    .find(
      (element) =>
        root.contains(element) && element.dataset.container === 'true' && isWellInside(element),
    );
}

/** The gap between blocks that a point is nearest to, in the innermost container under it. */
export function landingInBlueprint(
  root: HTMLElement,
  prefabId: Id,
  point: Point,
): Landing | undefined {
  const container = containerAt(root, point);
  const list = (container ?? root).querySelector('.block-children');
  if (!list) return undefined;
  const parentId = container?.dataset.id ?? prefabId;
  const blocks = [...list.querySelectorAll<HTMLElement>(':scope > .block')].map((element) => ({
    box: element.getBoundingClientRect(),
    isBeside: element.dataset.beside === 'true',
  }));
  const ahead = blocks.findIndex(({ box, isBeside }) =>
    isBeside
      ? point.y < box.top || (point.y < box.bottom && point.x < box.left + box.width / 2)
      : point.y < box.top + box.height / 2,
  );
  const place = { parentId, index: ahead < 0 ? blocks.length : ahead };
  const neighbour = blocks.at(ahead);
  if (!neighbour) {
    const { left, top, width } = list.getBoundingClientRect();
    return { place, line: { x: left + 8, y: top + 8, width: width - 16, height: 0 } };
  }
  const { box, isBeside } = neighbour;
  return isBeside
    ? {
        place,
        line: {
          x: ahead < 0 ? box.right + HALF_GAP : box.left - HALF_GAP,
          y: box.top,
          width: 0,
          height: box.height,
        },
      }
    : {
        place,
        line: {
          x: box.left,
          y: ahead < 0 ? box.bottom + HALF_GAP : box.top - HALF_GAP,
          width: box.width,
          height: 0,
        },
      };
}
