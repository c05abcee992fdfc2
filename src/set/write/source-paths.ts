import { type PrefabEntry, prefabName } from '../../prefab/fields';
import { baseName } from '../files/paths';
import { fileNamer } from './file-names';

export type SourceFormat = 'sdk' | 'classic';

/** A path from the source folder for each prefab. The build reads TypeScript partials only from `.tsx`. */
export function prefabPathNamer(
  sourceFormat: SourceFormat,
  takenPaths: readonly string[] = [],
): (entry: PrefabEntry) => string {
  const nameFile = fileNamer(takenPaths.map(stemOf));
  return ({ prefab, isPartial }) =>
    `prefabs/${isPartial ? 'partials/' : ''}${nameFile(prefabName(prefab), 'prefab')}.${sourceFormat === 'sdk' ? 'tsx' : 'js'}`;
}

export const stemOf = (path: string): string => baseName(path).replace(/\.\w+$/, '');

/** The folder for the modules of a self-contained prefab, so that no other prefab comes to depend on them. */
export const partsFolderOf = (path: string): string =>
  path.replace(
    /prefabs\/(partials\/)?[^/]+$/,
    (_, partials?: string) => `prefab-parts/${partials ?? ''}${stemOf(path)}`,
  );
