// A prefab as its source gives it, beside the prefab as it is in the editor.
import type { Id } from '../../../document/records';
import { nodeIdsIn } from '../../../document/tree';
import { matchNodes } from '../../../prefab/changes/match-nodes';
import { nodeIdsOf, ROOT, type Tree, treeOf } from '../../../prefab/changes/tree';
import type { PrefabEntry } from '../../../prefab/fields';
import type { Address } from '../../../set/patch/protocol';
import { currentEntry } from '../../state/current-entries';
import type { WorkingCopy } from './working-copy';

export interface Baseline {
  readonly prefabId: Id;
  readonly path: string;
  readonly entry: PrefabEntry;
  /** In both trees a node has the id of its record. */
  readonly before: Tree;
  readonly after: Tree;
}

const known = new WeakMap<PrefabEntry, Baseline>();

/** Undefined for a prefab that is new or deleted, or whose file cannot be read. */
export async function baselineOf(
  workingCopy: WorkingCopy,
  prefabId: Id,
): Promise<Baseline | undefined> {
  const { doc } = workingCopy.session;
  const tracked = workingCopy.trackedFiles.of(prefabId);
  if (!tracked || !doc.read.find(prefabId)) return undefined;
  const { entry } = workingCopy.trackedFiles.isEdited(tracked)
    ? await workingCopy.read(tracked.key)
    : { entry: currentEntry(doc, prefabId) };
  if (!entry || !doc.read.find(prefabId)) return undefined;
  const now = currentEntry(doc, prefabId);
  const last = known.get(now);
  if (last?.entry === entry && last.path === tracked.key) return last;
  const after = treeOf(now.prefab, nodeIdsIn(doc, prefabId));
  const before = entry === now ? after : matchNodes(entry.prefab, after, tracked.nodeIds);
  const baseline = { prefabId, path: tracked.key, entry, before, after };
  known.set(now, baseline);
  return baseline;
}

/** A record's id in a tree. */
export const treeIdOf = ({ prefabId }: Baseline, recordId: Id): string =>
  recordId === prefabId ? ROOT : recordId;

/** Undefined for a node that the source does not have yet. */
export function addressOf(baseline: Baseline, recordId: Id): Address | undefined {
  const { path, prefabId, before } = baseline;
  const node = nodeIdsOf(before).indexOf(recordId);
  return recordId === prefabId ? { path } : node < 0 ? undefined : { path, node };
}
