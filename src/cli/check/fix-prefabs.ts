// Applies the safe fixes of a set's prefabs, each at the source line that causes the problem, but only if all the
// nodes made from that line have the problem.
import { createDoc } from '../../document/convert';
import { Doc } from '../../document/doc';
import { applyFixes } from '../../document/edits/fixes';
import { LiveChecks } from '../../document/live-checks';
import { descendantsOf } from '../../document/tree';
import type { Catalog } from '../../prefab/catalog';
import {
  type FieldChange,
  fieldChanges,
  overlaps,
  withChanges,
} from '../../prefab/changes/field-changes';
import { sameMeaning } from '../../prefab/changes/sameness';
import { flatten, jsonOf, nodeIdsOf, ROOT, type Tree, treeOf } from '../../prefab/changes/tree';
import { isMuted, type Rule } from '../../prefab/checks/problem';
import { checkPrefab } from '../../prefab/checks/set';
import {
  asObject,
  getIn,
  type Json,
  type JsonObject,
  sameJson,
  without,
} from '../../prefab/common/json';
import type { PrefabEntry } from '../../prefab/fields';
import type { SetSource, Write } from '../../set/files/set-source';
import { Patcher } from '../../set/patch/plan/patcher';
import type { Address } from '../../set/patch/protocol';
import { printToStderr } from '../input/printable';

/** The changes to make, by prefab's file and then by the node's number there. */
type Due = Map<string, Map<number | undefined, FieldChange[]>>;

interface PlannedFix {
  readonly address: Address;
  readonly rule: Rule;
  readonly changes: readonly FieldChange[];
}

const fieldsAt = (entry: PrefabEntry | undefined, node: number | undefined): JsonObject =>
  flatten(treeOf(entry?.prefab ?? null))[node === undefined ? 0 : node + 1]?.fields ?? {};

/** What each safe fix would change if it were applied alone. */
function safeFixes(
  entries: readonly PrefabEntry[],
  catalog: Catalog,
  muted: readonly string[],
): PlannedFix[] {
  const doc = createDoc('', entries);
  const checks = new LiveChecks(doc, catalog);
  return doc.read.set().children.flatMap((prefabId, index) => {
    const ids = descendantsOf(doc.read, prefabId).map(({ id }) => id);
    const problems = checks
      .problemsOf(prefabId)
      .filter((problem) => problem.fix?.isSafe && !isMuted(problem, muted));
    return problems.map((problem) => {
      const { recordId, rule } = problem;
      const scratch = new Doc(doc.records());
      scratch.change((draft) => applyFixes(draft, catalog, [problem]));
      const [before, after] = [doc, scratch].map(({ read }) =>
        without(read.content(recordId).fields, 'beforeCreate'),
      );
      const address = {
        path: entries[index]?.file ?? '',
        node: recordId === prefabId ? undefined : ids.indexOf(recordId),
      };
      return { address, rule, changes: fieldChanges(before ?? {}, after ?? {}) };
    });
  });
}

/** Options inside a child template are never checked, so check here whether one has the problem. */
function needsFixInTemplate(
  fields: JsonObject,
  { path }: FieldChange,
  rule: Rule,
  catalog: Catalog,
): boolean {
  const depth = path.findLastIndex((key) => key === 'options' || key === 'optionCategories');
  if (depth <= 0) return false;
  const at = path.slice(depth, depth + 2);
  const owner = { ...asObject(getIn(fields, path.slice(0, depth))), descendants: [] };
  return checkPrefab({ prefab: { structure: [owner] }, isPartial: false }, catalog).some(
    (found) => found.rule === rule && found.fix?.isSafe && sameJson(found.path.slice(2, 4), at),
  );
}

function withFixes(
  { prefab }: PrefabEntry,
  due: ReadonlyMap<number | undefined, FieldChange[]>,
): Json {
  const visit = (tree: Tree): Tree => ({
    ...tree,
    fields: withChanges(tree.fields, due.get(tree.id === ROOT ? undefined : Number(tree.id)) ?? []),
    children: tree.children.map(visit),
  });
  return { ...asObject(prefab), ...jsonOf(visit(treeOf(prefab))) };
}

export interface PrefabFixes {
  readonly writes: readonly Write[];
  /** Why a prefab's fixes could not be written, in sentences. */
  readonly obstacles: readonly string[];
}

export async function fixPrefabs(
  entries: readonly PrefabEntry[],
  source: SetSource,
  catalog: Catalog,
  muted: readonly string[],
): Promise<PrefabFixes> {
  const fixes = safeFixes(entries, catalog, muted);
  if (fixes.length === 0) return { writes: [], obstacles: [] };
  printToStderr(
    'Fixing prefabs. Each change is first proved by running the source, which takes a while in a large set.',
  );
  const patcher = new Patcher();
  patcher.load(source);
  const entryAt = (path: string): PrefabEntry | undefined =>
    entries.find(({ file }) => file === path);
  const due: Due = new Map();
  const isDue = ({ path, node }: Address, change: FieldChange): boolean =>
    due
      .get(path)
      ?.get(node)
      ?.some((other) => overlaps(change, other)) ?? false;
  const add = (address: Address, changes: readonly FieldChange[]): void => {
    const { path, node } = address;
    const ofPrefab = due.get(path) ?? new Map<number | undefined, FieldChange[]>();
    ofPrefab.set(node, [
      ...(ofPrefab.get(node) ?? []),
      ...changes.filter((change) => !isDue(address, change)),
    ]);
    due.set(path, ofPrefab);
  };
  const isWanted = ({ path, node }: Address, change: FieldChange, rule: Rule): boolean =>
    fixes.some(
      ({ address, changes }) =>
        address.path === path &&
        address.node === node &&
        changes.some((each) => sameMeaning(each, change)),
    ) || needsFixInTemplate(fieldsAt(entryAt(path), node), change, rule, catalog);

  for (const { address, rule, changes } of fixes) {
    if (changes.every((change) => isDue(address, change))) continue;
    const fields = withChanges(fieldsAt(entryAt(address.path), address.node), changes);
    // `reach` runs the whole set, which is not needed for a line in the prefab's own file.
    const isOwn = patcher
      .places(changes.map(({ path }) => ({ ...address, at: path })))
      .every((place) => place?.file === address.path);
    const reached = isOwn ? [] : await patcher.reach({ ...address, fields });
    // Skip a line that also makes nodes without the problem: the fix would need an override in each prefab.
    if (!reached.every((other) => other.changes.every((change) => isWanted(other, change, rule))))
      continue;
    add(address, changes);
    for (const other of reached) add(other, other.changes);
  }

  const targets = [...due].flatMap(([path, ofPrefab]) => {
    const entry = entryAt(path);
    if (!entry) return [];
    // Pass node ids, so that a node whose name is corrected is still matched as the same node.
    const nodeIds = nodeIdsOf(treeOf(entry.prefab));
    return [
      {
        id: path,
        path,
        entry: { ...entry, prefab: withFixes(entry, ofPrefab) },
        nodeIds,
        sourceNodeIds: nodeIds,
      },
    ];
  });
  const { writes, outcomes } = await patcher.plan({ targets, updatesCopies: true });
  return {
    writes,
    obstacles: outcomes.flatMap(({ path, obstacle }) => (obstacle ? [`${path}: ${obstacle}`] : [])),
  };
}
