import { elementsOf } from './geometry';
import { boundaries, type NodeBoundary } from './NodeBoundary';

const MARK = 'data-empty-container';

const marked = new WeakMap<NodeBoundary, Element>();
const due = new Set<NodeBoundary>();

/** All are measured before any is changed, so that the page is laid out once. */
function measure(): void {
  const flat = [...due].flatMap((boundary) => {
    const [element] = boundaries.get(boundary.props.node.id)?.has(boundary)
      ? elementsOf(boundary)
      : [];
    const box = element?.checkVisibility() && element.getBoundingClientRect();
    return element && box && box.width * box.height === 0 ? [{ boundary, element }] : [];
  });
  due.clear();
  for (const { boundary, element } of flat) {
    element.setAttribute(MARK, '');
    marked.set(boundary, element);
  }
}

/** A container that has shrunk to nothing gets room, so that it can be clicked and dropped into. */
export function sizeEmptyContainers(boundary: NodeBoundary): void {
  marked.get(boundary)?.removeAttribute(MARK);
  if (boundary.props.node.children.length > 0) return;
  if (due.size === 0) queueMicrotask(measure);
  due.add(boundary);
}
