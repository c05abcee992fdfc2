export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const hasExtension = (path: string, extension: string): boolean =>
  path.toLowerCase().endsWith(extension);

/** In a linked folder: the copies of the files that a save has replaced. */
export const OWN_FOLDER = '.prefab-editor';

const IGNORED_NAMES = ['node_modules', '.git', 'tmp', '__MACOSX', OWN_FOLDER];

/** Files and folders that never belong to a set, among them macOS's `._` companions. */
export const isIgnoredName = (name: string): boolean =>
  IGNORED_NAMES.includes(name) || name.startsWith('._');

/** The one file in `node_modules` that is read, for the version of the vendor's build. */
export const INSTALLED_BUILD = 'node_modules/@betty-blocks/cli/package.json';

/** The first part of a path is what the user picked, so it is never ignored, whatever its name. */
export const isIgnoredPath = (path: string): boolean =>
  path.replace(`/${INSTALLED_BUILD}`, '').split('/').slice(1).some(isIgnoredName);

/** A name that is safe for a download on any system. */
export function safeFileName(name: string): string {
  const safe = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  return safe.toLowerCase().slice(0, 80) || 'prefab';
}
