// The set that the open one is tried on top of. It is only ever read.
import type { Doc } from '../../document/doc';
import { prefabsOf } from '../../document/tree';
import { type Catalog, createCatalog } from '../../prefab/catalog';
import { asObject, type Json } from '../../prefab/common/json';
import { prefabName } from '../../prefab/fields';
import type { SetAssets } from '../../set/files/component-set';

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

/** Components, styles and global interactions, and what is known of them. */
export interface Parts {
  readonly assets: SetAssets;
  readonly catalog: Catalog;
}

export const isBeingRead = (base: BaseSet | undefined): boolean =>
  base !== undefined && !base.set && base.failure === undefined;

function ownFirst(own: readonly Json[], others: readonly Json[]): Json[] {
  const titleOf = (item: Json): string => {
    const { name, type, basis } = asObject(item);
    // Each kind of component has styles of its own.
    return JSON.stringify([name, basis && type]);
  };
  const taken = new Set(own.map(titleOf));
  return [...own, ...others.filter((item) => !taken.has(titleOf(item)))];
}

/** Where both have a name, the upper one's counts. */
export function partsOver(upper: SetAssets, lower: SetAssets): Parts {
  const assets = {
    components: ownFirst(upper.components ?? [], lower.components ?? []),
    interactions: ownFirst(upper.interactions, lower.interactions),
    styles: ownFirst(upper.styles, lower.styles),
    script: upper.script ?? lower.script,
  };
  return { assets, catalog: createCatalog(assets) };
}

/** The catalog that the set's own prefabs are checked against, and the parts that draw them. */
export function partsOfSet(
  assets: SetAssets,
  base: BaseSet | undefined,
): { catalog: Catalog; drawn: Parts } {
  const catalog = createCatalog(assets);
  if (!base?.set) return { catalog, drawn: { assets, catalog } };
  const drawn = partsOver(assets, base.set.assets);
  const known = {
    name: base.name,
    components: new Set(drawn.catalog.components.keys()),
    prefabs: new Set(prefabsOf(base.set.doc.read).map(({ fields }) => prefabName(fields))),
  };
  return { catalog: { ...catalog, globals: drawn.catalog.globals, base: known }, drawn };
}
