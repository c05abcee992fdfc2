// Merges two people's changes to one prefab, provided that they changed different things.
import {
  asList,
  asObject,
  asText,
  isList,
  isObject,
  type Json,
  type JsonObject,
} from '../common/json';
import { significantValueAt, sameMeaning } from './sameness';
import { flatten, ROOT, type Tree } from './tree';

class Clash extends Error {}

type Versions<Value> = readonly [base: Value, mine: Value, theirs: Value];

const mapped = <From, To>([a, b, c]: Versions<From>, map: (each: From) => To): Versions<To> => [
  map(a),
  map(b),
  map(c),
];

/** Options are merged by key and categories by label. Other lists change only as a whole. */
function byName(list: Json | undefined): JsonObject {
  const names = asList(list).map((item) => asText(asObject(item).key ?? asObject(item).label));
  if (names.includes('') || new Set(names).size < names.length) throw new Clash();
  const items = Object.fromEntries(asList(list).map((item, at) => [names[at] ?? '', item]));
  return { names, items };
}

function mergeObjects(versions: Versions<JsonObject>): JsonObject {
  const [base, mine, theirs] = versions;
  const keys = new Set([theirs, mine, base].flatMap((each) => Object.keys(each)));
  return Object.fromEntries(
    [...keys].flatMap((key): [string, Json][] => {
      const meant = merge(mapped(versions, (each) => significantValueAt(each, key)));
      const isExplicitDefault =
        significantValueAt(theirs, key) === undefined && Object.hasOwn(theirs, key);
      const value = meant === undefined && isExplicitDefault ? theirs[key] : meant;
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

function merge(versions: Versions<Json | undefined>): Json | undefined {
  const [base, mine, theirs] = versions;
  if (sameMeaning(base, mine) || sameMeaning(mine, theirs)) return theirs;
  if (sameMeaning(base, theirs)) return mine;
  if (versions.every(isObject)) return mergeObjects(mapped(versions, asObject));
  if (!versions.every(isList)) throw new Clash();
  const { names, items } = mergeObjects(mapped(versions, byName));
  return asList(names).map((name) => asObject(items)[asText(name)] ?? null);
}

const nodesOf = (tree: Tree): JsonObject =>
  Object.fromEntries(
    flatten(tree).map(({ id, fields, children }) => [
      id,
      { fields, children: children.map((child) => child.id) },
    ]),
  );

/** Each side's moves may be fine alone, and together put a node in two places, or in none. */
function treeFrom(nodes: JsonObject): Tree {
  const unplaced = new Set(Object.keys(nodes));
  const build = (id: string): Tree => {
    if (!unplaced.delete(id)) throw new Clash();
    const { fields, children } = asObject(nodes[id]);
    return { id, fields: asObject(fields), children: asList(children).map(asText).map(build) };
  };
  const tree = build(ROOT);
  if (unplaced.size > 0) throw new Clash();
  return tree;
}

/** A node must have the same id in all three trees. Returns undefined if the two sides clash. */
export function mergeTrees(...versions: Versions<Tree>): Tree | undefined {
  try {
    return treeFrom(mergeObjects(mapped(versions, nodesOf)));
  } catch (error) {
    if (error instanceof Clash) return undefined;
    throw error;
  }
}
