// The base set, on top of which the open set is tried. It is read-only.
import type { Doc } from '../../document/doc';
import { prefabsOf } from '../../document/tree';
import type { Catalog } from '../../prefab/catalog';
import { prefabName } from '../../prefab/fields';
import type { SetAssets } from '../../set/files/component-set';
import { type Parts, partsOn } from '../../set/parts';

export interface LoadedSet {
  readonly doc: Doc;
  readonly assets: SetAssets;
}

/** A base with neither `set` nor `failure` is still being read. One that fails later keeps its last `set`. */
export interface BaseSet {
  readonly name: string;
  readonly set?: LoadedSet;
  /** Why the base could not be read, as a sentence. */
  readonly failure?: string;
}

export const isBeingRead = (base: BaseSet | undefined): boolean =>
  base !== undefined && !base.set && base.failure === undefined;

export function partsOfSet(
  assets: SetAssets,
  base: BaseSet | undefined,
): { catalog: Catalog; drawn: Parts } {
  const prefabs = base?.set && prefabsOf(base.set.doc.read).map(({ fields }) => prefabName(fields));
  return partsOn(
    assets,
    base?.set && prefabs && { name: base.name, assets: base.set.assets, prefabs },
  );
}
