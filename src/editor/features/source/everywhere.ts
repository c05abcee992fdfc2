// Passes a change of one node on to all nodes that are made from the same definition.
import type { Draft } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { updateFields } from '../../../document/update-fields';
import {
  type FieldChange,
  fieldChanges,
  overlaps,
  withChanges,
} from '../../../prefab/changes/field-changes';
import { sameMeaning } from '../../../prefab/changes/sameness';
import { nodeIdsOf, placesIn, ROOT } from '../../../prefab/changes/tree';
import { type JsonObject, without } from '../../../prefab/common/json';
import { viewOption } from '../../../prefab/views';
import { addressOf, type Baseline, baselineOf, treeIdOf } from './baseline';
import type { WorkingCopy } from './working-copy';

/** A node or prefab that a changed definition reaches. */
export interface AffectedRecord {
  readonly recordId: Id;
  /** Its fields as the source gives them, which `changes` start from. */
  readonly fields: JsonObject;
  readonly changes: readonly FieldChange[];
}

export const sourceFieldsOf = (baseline: Baseline, recordId: Id): JsonObject | undefined =>
  placesIn(baseline.before).get(treeIdOf(baseline, recordId))?.node.fields;

/** How a record's fields in the editor differ from `fields`, its fields in the source. */
export const ownChanges = (fields: JsonObject, now: JsonObject): FieldChange[] =>
  fieldChanges(fields, without(now, 'beforeCreate'));

/** The records that the changes would also affect. Found by patching the definition in memory and running the set. */
export async function recordsAffectedBy(
  workingCopy: WorkingCopy,
  baseline: Baseline,
  recordId: Id,
  changes: readonly FieldChange[],
  signal?: AbortSignal,
): Promise<AffectedRecord[]> {
  const [address, fields] = [addressOf(baseline, recordId), sourceFieldsOf(baseline, recordId)];
  if (!address || !fields || changes.length === 0) return [];
  const reached: AffectedRecord[] = [];
  for (const each of await workingCopy.ask(
    'reach',
    { ...address, fields: withChanges(fields, changes) },
    signal,
  )) {
    const other = await baselineOf(
      workingCopy,
      workingCopy.trackedFiles.get(each.path)?.prefabId ?? '',
    );
    const id = each.node === undefined ? ROOT : other && nodeIdsOf(other.before)[each.node];
    const old =
      other && id !== undefined && placesIn(other.after).has(id)
        ? placesIn(other.before).get(id)
        : undefined;
    if (old && other)
      reached.push({
        recordId: id === ROOT ? other.prefabId : old.node.id,
        fields: old.node.fields,
        changes: each.changes,
      });
  }
  return reached;
}

export const isSameChange = (a: FieldChange, b: FieldChange): boolean =>
  sameMeaning(
    { ...a, ...(a.kind === 'insert' && { to: 0 }) },
    { ...b, ...(b.kind === 'insert' && { to: 0 }) },
  );

/** The changes that the record does not have yet. */
export function pendingFor({ fields, changes }: AffectedRecord, now: JsonObject): FieldChange[] {
  const own = ownChanges(fields, now);
  return changes.filter((change) => !own.some((other) => isSameChange(change, other)));
}

/** Whether `change` overrides the record's `own`. Two inserts in one list do only if they add the same option. */
function replaces(change: FieldChange, own: FieldChange): boolean {
  if (change.kind !== 'insert' || own.kind !== 'insert') return overlaps(change, own);
  const { key } = viewOption(change.value).json;
  return overlaps(change, own) && key !== undefined && key === viewOption(own.value).json.key;
}

/** Applies the pending changes to each record, and keeps its other edits. */
export function applyEverywhere(draft: Draft, reached: readonly AffectedRecord[]): void {
  for (const each of reached.filter(({ recordId }) => draft.find(recordId))) {
    updateFields(draft, each.recordId, (now) => {
      const pending = pendingFor(each, now);
      const kept = ownChanges(each.fields, now).filter(
        (own) => !pending.some((change) => replaces(change, own)),
      );
      const fields = withChanges(each.fields, [...kept, ...pending]);
      return pending.length === 0
        ? now
        : { ...fields, ...(now.beforeCreate !== undefined && { beforeCreate: now.beforeCreate }) };
    });
  }
}
