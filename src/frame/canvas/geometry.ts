// Finds where nodes are on the page. Nodes have no wrapper elements, so this reads React's tree to find
// the boundaries above an element.
import { findDOMNode } from 'react-dom';
import type { Box, Level, Placed } from '../messages/canvas-messages';
import { boundaries, NodeBoundary } from './NodeBoundary';
import type { Scene } from './scene';

const read = (owner: unknown, key: string): unknown =>
  typeof owner === 'object' && owner !== null ? Reflect.get(owner, key) : undefined;

/** Innermost first. React 18 keeps an element's place in its tree under this private key. */
export function boundariesAbove(start: Element | null): NodeBoundary[] {
  const found: NodeBoundary[] = [];
  let fiber: unknown;
  for (let element = start; element && !fiber; element = element.parentElement) {
    fiber = read(
      element,
      Object.keys(element).find((key) => key.startsWith('__reactFiber$')) ?? '',
    );
  }
  for (; fiber; fiber = read(fiber, 'return')) {
    const instance = read(fiber, 'stateNode');
    if (instance instanceof NodeBoundary) found.push(instance);
  }
  return found;
}

export function elementsOf(boundary: NodeBoundary): Element[] {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- a ref would need an element of ours
  const first = findDOMNode(boundary);
  const elements: Element[] = [];
  let next = first instanceof Element ? first : (first?.nextElementSibling ?? null);
  for (; next && boundariesAbove(next).includes(boundary); next = next.nextElementSibling)
    elements.push(next);
  return elements;
}

/** An element without a box of its own, as with `display: contents`, is measured by its children. */
function rectsOf(element: Element): DOMRect[] {
  const rect = element.getBoundingClientRect();
  if (rect.width > 0 && rect.height > 0)
    return getComputedStyle(element).visibility === 'hidden' ? [] : [rect];
  return element.checkVisibility() || getComputedStyle(element).display === 'contents'
    ? [...element.children].flatMap(rectsOf)
    : [];
}

function boxOfBoundary(boundary: NodeBoundary): Box | undefined {
  const rects = elementsOf(boundary).flatMap(rectsOf);
  if (rects.length === 0) return undefined;
  const [x, y] = [
    Math.min(...rects.map(({ left }) => left)),
    Math.min(...rects.map(({ top }) => top)),
  ];
  return {
    x,
    y,
    width: Math.max(...rects.map(({ right }) => right)) - x,
    height: Math.max(...rects.map(({ bottom }) => bottom)) - y,
  };
}

export function placementOf(id: string): Placed | undefined {
  for (const boundary of boundaries.get(id) ?? []) {
    const box = boxOfBoundary(boundary);
    if (box) return { id, box };
  }
  return undefined;
}

const firstElementOf = (id: string): Element | undefined =>
  [...(boundaries.get(id) ?? [])]
    .flatMap(elementsOf)
    .find((element) => rectsOf(element).length > 0);

export function scrollTo(id: string): void {
  const box = placementOf(id)?.box;
  const isInView = box && box.y < innerHeight - 16 && box.y + box.height > 16;
  if (!isInView) firstElementOf(id)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function isHorizontal([first, second]: readonly Placed[]): boolean {
  if (!first) return false;
  if (second)
    return (
      second.box.x >= first.box.x + first.box.width - 1 &&
      second.box.y < first.box.y + first.box.height
    );
  // With one child, only the CSS can tell where a second would go.
  const element = firstElementOf(first.id);
  if (!element?.parentElement) return false;
  const { display, flexDirection } = getComputedStyle(element.parentElement);
  if (display.includes('flex')) return flexDirection.startsWith('row');
  return display === 'table-row' || getComputedStyle(element).display.startsWith('inline');
}

/** Only the innermost few nodes can become a drop's parent, and measuring all levels is too slow. */
const DROP_LEVELS = 4;

export function levelsAt(
  scene: Scene,
  { x, y }: { x: number; y: number },
  forDrop: boolean,
): Level[] {
  const above = boundariesAbove(document.elementFromPoint(x, y)).filter(
    ({ props }) => props.node.kind !== 'ROOT',
  );
  const placed = above.flatMap((boundary) => {
    const box = boxOfBoundary(boundary);
    return box ? [{ id: boundary.props.node.id, box }] : [];
  });
  const root = {
    id: scene.root?.id ?? '',
    box: { x: 0, y: 0, width: innerWidth, height: innerHeight },
  };
  // Skip the nodes inside a Partial, which are not part of the prefab.
  const own = placed.slice(
    Math.max(
      0,
      placed.findLastIndex(({ id }) => scene.get(id)?.kind === 'PARTIAL'),
    ),
  );
  return [...own, root].map((level, depth) => {
    const ids = forDrop && depth < DROP_LEVELS ? (scene.get(level.id)?.children ?? []) : [];
    const children = ids.flatMap((id) => placementOf(id) ?? []);
    return { ...level, children, isRow: isHorizontal(children) };
  });
}

/** The outermost nodes that show nothing, such as a closed dialog. */
export function invisibleNodesIn(scene: Scene, id: string): string[] {
  const node = scene.get(id);
  if (!node || node.kind === 'PARTIAL') return [];
  return node.children.flatMap((child) =>
    placementOf(child) ? invisibleNodesIn(scene, child) : [child],
  );
}

export function scrollAt({ x, y }: { x: number; y: number }, by: { x: number; y: number }): void {
  for (let element = document.elementFromPoint(x, y); element; element = element.parentElement) {
    const { scrollTop, scrollLeft } = element;
    if (/auto|scroll/.test(getComputedStyle(element).overflow))
      element.scrollBy({ left: by.x, top: by.y, behavior: 'instant' });
    if (element.scrollTop !== scrollTop || element.scrollLeft !== scrollLeft) return;
  }
  scrollBy(by.x, by.y);
}
