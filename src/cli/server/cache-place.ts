import { homedir } from 'node:os';
import { join } from 'node:path';
import { OWN_FOLDER } from '../../set/files/paths';
import { PackageCache } from '../packages/package-cache';
import { FolderFiles } from './folder-files';
import { keepOutOfGit } from './save-files';

/** In the linked folder, where Git ignores it. Without one, in the user's own folder for caches. */
export function packageCacheFor(root: string | undefined): PackageCache {
  if (root === undefined)
    return new PackageCache(() =>
      join(
        process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache'),
        'prefab-editor',
        'packages',
      ),
    );
  const files = new FolderFiles(root);
  return new PackageCache(
    () => files.locate(`${OWN_FOLDER}/packages`),
    () => keepOutOfGit(files),
  );
}
