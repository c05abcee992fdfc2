import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { OWN_FOLDER } from '../../set/files/paths';
import { PackageCache } from '../packages/package-cache';
import { FolderFiles } from './folder-files';
import { keepOutOfGit } from './save-files';
import { type CachePlace, SourceCache } from './source-cache';

/** In the linked folder, where Git ignores it. Without a linked folder, in the user's cache folder. */
function placeOf(name: string, linkedRoot: string | undefined): CachePlace {
  if (linkedRoot === undefined) {
    const caches =
      process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache');
    return { locate: () => join(caches, 'prefab-editor', name) };
  }
  const files = new FolderFiles(linkedRoot);
  return {
    locate: () => files.locate(`${OWN_FOLDER}/${name}`),
    beforeWriting: () => keepOutOfGit(files),
  };
}

export function packageCacheFor(linkedRoot: string | undefined): PackageCache {
  const { locate, beforeWriting } = placeOf('packages', linkedRoot);
  return new PackageCache(locate, beforeWriting);
}

/** A base set is never written to, so its cache is kept with the linked folder's. */
export function sourceCacheFor(setRoot: string, linkedRoot: string | undefined): SourceCache {
  const name = createHash('sha1').update(setRoot).digest('hex').slice(0, 12);
  return new SourceCache(placeOf(`source/${name}`, linkedRoot));
}
