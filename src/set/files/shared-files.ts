// What a team shares about a set through Git, in the folder `prefab-editor/` beside its source.
import { megabytes } from '../../prefab/common/limits';
import { type InputFile, ReadError, type SharedFile, type SharedFiles } from './component-set';
import { decodeFile } from './decode-text';
import { isLegacyEncoding } from './encodings';

export const SHARED_FOLDER = 'prefab-editor';

export const SETTINGS_PATH = 'settings.json';
const SHARED_NAME = /^(settings|sample-app|(pages|popups)\/[^/]+)\.json$/;

/** Far more than any page needs. All shared files are sent with each change to the folder. */
const MAX_BYTES = 5 * 1024 * 1024;

export const isSharedPath = (path: string, folder: string): boolean =>
  path.startsWith(folder) && SHARED_NAME.test(path.slice(folder.length));

/** Whether a path is a shared file, which is never read as part of the set, whatever its name. */
export const looksShared = (path: string): boolean =>
  SHARED_NAME.test(path.split(`/${SHARED_FOLDER}/`).slice(1).at(-1) ?? '');

async function readShared(file: InputFile, path: string): Promise<SharedFile> {
  if (file.size > MAX_BYTES)
    return { path, text: '', failure: `it is larger than ${megabytes(MAX_BYTES)}.` };
  try {
    const { text, encoding } = decodeFile(file.path, await file.read(), file.encoding);
    if (isLegacyEncoding(encoding.name) && !file.encoding)
      return {
        path,
        text: '',
        failure: 'it is not UTF-8, so its letters are unclear. Save it as UTF-8.',
      };
    return { path, text, encoding };
  } catch (error) {
    return { path, text: '', failure: error instanceof ReadError ? error.reason : String(error) };
  }
}

/** `root` is the set's own folder, with a final slash. */
export async function readSharedFiles(
  root: string,
  files: readonly InputFile[],
): Promise<SharedFiles> {
  const folder = `${root}${SHARED_FOLDER}/`;
  const own = files
    .filter(({ path }) => isSharedPath(path, folder))
    .sort((a, b) => a.path.localeCompare(b.path));
  return {
    folder,
    files: await Promise.all(own.map((file) => readShared(file, file.path.slice(folder.length)))),
  };
}
