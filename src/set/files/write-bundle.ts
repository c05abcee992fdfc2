import { toBuiltComponent, toBuiltPrefab, toBuiltStyle } from '../../prefab/build-step';
import { asObject, isObject, type Json } from '../../prefab/common/json';
import { type PrefabEntry, prefabKind, type PrefabKind } from '../../prefab/fields';
import { prefabText } from '../../prefab/prefab-text';
import { BUNDLE_FILES, type SetAssets } from './component-set';

/** Entries are immutable, so each one's built text is cached. */
const written = new WeakMap<object, { build: unknown; text: string }>();

function textOf(entry: Json, build: (entry: Json) => Json): string {
  if (!isObject(entry)) return JSON.stringify(build(entry));
  const known = written.get(entry);
  const text = known?.build === build ? known.text : prefabText(build(entry));
  written.set(entry, { build, text });
  return text;
}

const unchanged = (entry: Json): Json => entry;
const withHashFirst = (prefab: Json): Json => toBuiltPrefab(prefab, true);

/** A bundle's files by name, each in pieces: one for each entry, and the punctuation between. */
export function bundlePieces(
  prefabs: readonly PrefabEntry[],
  assets: SetAssets,
): Map<string, string[]> {
  const files = new Map<string, string[]>();
  const add = (name: string, entries: readonly Json[], build: (entry: Json) => Json): void => {
    const texts = entries.flatMap((entry) => [',', textOf(entry, build)]);
    files.set(name, ['[', ...texts.slice(1), ']\n']);
  };
  const addIfAny: typeof add = (name, entries, build) => {
    if (entries.length > 0) add(name, entries, build);
  };
  const ofKind = (kind: PrefabKind): Json[] =>
    prefabs
      .filter(({ prefab, isPartial }) => prefabKind(asObject(prefab), isPartial) === kind)
      .map(({ prefab }) => prefab);
  const buildPrefab = assets.hasHashFirst ? withHashFirst : toBuiltPrefab;

  add(BUNDLE_FILES.prefabs, ofKind('plain'), buildPrefab);
  addIfAny(BUNDLE_FILES.pages, ofKind('page'), buildPrefab);
  addIfAny(BUNDLE_FILES.partials, ofKind('partial'), buildPrefab);
  if (assets.components) add(BUNDLE_FILES.components, assets.components, toBuiltComponent);
  add(BUNDLE_FILES.interactions, assets.interactions, unchanged);
  addIfAny(BUNDLE_FILES.styles, assets.styles, toBuiltStyle);
  if (assets.script !== null) files.set(BUNDLE_FILES.script, [assets.script]);
  return files;
}

/** A bundle's files by name, laid out as the vendor's build writes them. */
export function writeBundle(
  prefabs: readonly PrefabEntry[],
  assets: SetAssets,
): Map<string, string> {
  return new Map(
    Array.from(bundlePieces(prefabs, assets), ([name, pieces]) => [name, pieces.join('')]),
  );
}
