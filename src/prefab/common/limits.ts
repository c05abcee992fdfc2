const MEGABYTE = 1024 * 1024;

/** Far above real use: the vendor's set is 20 MB, with 1,228 nodes at most 22 deep. */
export const READ_LIMITS = {
  fileBytes: 400 * MEGABYTE,
  /** The size of an unpacked zip, or of a built source set. */
  setBytes: 500 * MEGABYTE,
  /** Levels of JSON. A node takes two. */
  nesting: 500,
  nodes: 200_000,
};

export const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
