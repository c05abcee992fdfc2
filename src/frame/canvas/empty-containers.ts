import { elementsOf } from './geometry';
import { boundaries, type NodeBoundary } from './NodeBoundary';

const MARK = 'data-empty-container';

const marked = new WeakMap<NodeBoundary, Element>();
const due = new Set<NodeBoundary>();

/** Measures all containers before changing any, so that the page is laid out only once. */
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

/** Gives an empty container of zero size some room, so that it can be clicked and dropped into. */
export function sizeEmptyContainers(boundary: NodeBoundary): void {
  marked.get(boundary)?.removeAttribute(MARK);
  if (boundary.props.node.children.length > 0) return;
  if (due.size === 0) queueMicrotask(measure);
  due.add(boundary);
}
