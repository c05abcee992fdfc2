// The set that the open one is tried on top of. It is only ever read.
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

/** With neither a set nor a failure, it is still being read. One that has broken keeps its set. */
export interface BaseSet {
  readonly name: string;
  readonly set?: LoadedSet;
  /** A sentence. */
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
