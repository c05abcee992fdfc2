export const TREE_ELEMENT_ID = 'tree';

/** After the next render, since the tree may only then be there. */
export function focusTree(): void {
  setTimeout(() => document.getElementById(TREE_ELEMENT_ID)?.focus({ preventScroll: true }));
}
