export const ROW_HEIGHT = 26;
export const INDENT = 14;
/** Above the first row, so that a line there is not cut off. */
export const TOP_PADDING = 4;
/** From a row's left edge to its icon, at depth 0. */
export const ICON_OFFSET = 24;
/** What a row needs beside its indent before the tree scrolls sideways. */
export const LEAST_LABEL_WIDTH = 170;

export const rowElementId = (nodeId: string): string => `tree-row-${nodeId}`;
