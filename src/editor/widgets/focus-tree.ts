export const TREE_ELEMENT_ID = 'tree';

/** Waits for the next render, since the tree may not be mounted until then. */
export function focusTree(): void {
  setTimeout(() => document.getElementById(TREE_ELEMENT_ID)?.focus({ preventScroll: true }));
}
