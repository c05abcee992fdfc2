import { toBuiltComponent, toBuiltPrefab, toBuiltStyle } from '../prefab/build-step';
import { type PrefabEntry, prefabKind, type PrefabKind } from '../prefab/fields';
import { asObject, type Json } from '../prefab/json';
import { BUNDLE_FILES, type SetAssets } from './component-set';

/** A bundle's files by name, laid out as the vendor's build writes them. */
export function writeBundle(
  prefabs: readonly PrefabEntry[],
  assets: SetAssets,
): Map<string, string> {
  const built = (kind: PrefabKind): Json[] =>
    prefabs
      .filter(({ prefab, isPartial }) => prefabKind(asObject(prefab), isPartial) === kind)
      .map(({ prefab }) => toBuiltPrefab(prefab));

  const files = new Map<string, string>();
  const add = (name: string, entries: readonly Json[]): void => {
    files.set(name, `${JSON.stringify(entries)}\n`);
  };
  const addIfAny = (name: string, entries: readonly Json[]): void => {
    if (entries.length > 0) add(name, entries);
  };
  add(BUNDLE_FILES.prefabs, built('plain'));
  addIfAny(BUNDLE_FILES.pages, built('page'));
  addIfAny(BUNDLE_FILES.partials, built('partial'));
  if (assets.components) add(BUNDLE_FILES.components, assets.components.map(toBuiltComponent));
  add(BUNDLE_FILES.interactions, assets.interactions);
  addIfAny(BUNDLE_FILES.styles, assets.styles.map(toBuiltStyle));
  if (assets.script !== null) files.set(BUNDLE_FILES.script, assets.script);
  return files;
}
