export const ROW_HEIGHT = 26;
export const INDENT = 14;
/** Space above the first row, so that a drop line there is not cut off. */
export const TOP_PADDING = 4;
/** From a row's left edge to its icon, at depth 0. */
export const ICON_OFFSET = 24;
/** The width that a row needs after its indent. With less, the tree scrolls sideways. */
export const LEAST_LABEL_WIDTH = 170;

export const rowElementId = (nodeId: string): string => `tree-row-${nodeId}`;
