const MEGABYTE = 1024 * 1024;

/** Far above real use: the vendor's largest file is 18 MB and its deepest tree 22 nodes. */
export const READ_LIMITS = {
  fileBytes: 400 * MEGABYTE,
  unzippedBytes: 500 * MEGABYTE,
  /** Levels of JSON. A node takes two. */
  nesting: 500,
};

export const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
