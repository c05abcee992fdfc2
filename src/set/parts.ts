// A set's components, styles and global interactions, laid over those of its base.
import { type Catalog, createCatalog } from '../prefab/catalog';
import { asObject, type Json } from '../prefab/common/json';
import type { SetAssets } from './files/component-set';

/** Components, styles and global interactions, with their catalog. */
export interface Parts {
  readonly assets: SetAssets;
  readonly catalog: Catalog;
}

function ownFirst(own: readonly Json[], others: readonly Json[]): Json[] {
  const titleOf = (item: Json): string => {
    const { name, type, basis } = asObject(item);
    // Each kind of component has styles of its own.
    return JSON.stringify([name, basis && type]);
  };
  const taken = new Set(own.map(titleOf));
  return [...own, ...others.filter((item) => !taken.has(titleOf(item)))];
}

/** Where both sets have a part of the same name, `upper` wins. */
export function partsOver(upper: SetAssets, lower: SetAssets): Parts {
  const assets = {
    components: ownFirst(upper.components ?? [], lower.components ?? []),
    interactions: ownFirst(upper.interactions, lower.interactions),
    styles: ownFirst(upper.styles, lower.styles),
    script: upper.script ?? lower.script,
  };
  return { assets, catalog: createCatalog(assets) };
}

interface Base {
  readonly name: string;
  readonly assets: SetAssets;
  /** The names of the base's prefabs. */
  readonly prefabs: readonly string[];
}

/** The catalog that the set's own prefabs are checked against, and the parts that draw them. */
export function partsOn(
  assets: SetAssets,
  base: Base | undefined,
): { catalog: Catalog; drawn: Parts } {
  const catalog = createCatalog(assets);
  if (!base) return { catalog, drawn: { assets, catalog } };
  const drawn = partsOver(assets, base.assets);
  const known = {
    name: base.name,
    components: new Set(drawn.catalog.components.keys()),
    prefabs: new Set(base.prefabs),
  };
  return { catalog: { ...catalog, globals: drawn.catalog.globals, base: known }, drawn };
}
