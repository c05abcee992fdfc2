// What differs between the editor and the source, prefab by prefab, and the edits that revert it.
import type { Draft } from '../../../document/doc';
import { deletePrefab } from '../../../document/edits/prefabs';
import { putTree } from '../../../document/edits/put-tree';
import type { Id } from '../../../document/records';
import { listChanges } from '../../../prefab/changes/list';
import { matchNodes } from '../../../prefab/changes/match-nodes';
import { hasSamePopup, popupCodeOf } from '../../../prefab/changes/same-popup';
import { ROOT, treeOf } from '../../../prefab/changes/tree';
import { type PrefabEntry, prefabName } from '../../../prefab/fields';
import { baseName } from '../../../set/files/paths';
import { currentEntry } from '../../state/current-entries';
import { takePopup } from './apply-saved';
import { type Baseline, baselineOf } from './baseline';
import type { Unsaved } from './tracked-files';
import type { WorkingCopy } from './working-copy';

type Revert = (draft: Draft) => void;

export interface ListedChange {
  readonly subject?: string;
  readonly text: string;
  /** The node or prefab to show for it. */
  readonly recordId: Id;
  readonly revert?: Revert;
}

export interface PrefabChanges extends Unsaved {
  readonly name: string;
  readonly changes: readonly ListedChange[];
  /** Absent while its file cannot be read. */
  readonly revert?: Revert;
}

const withKind =
  (id: Id, { isPartial }: PrefabEntry): Revert =>
  (draft) =>
    draft.put({ ...draft.prefab(id), isPartial });

function changesSince(
  { prefabId, entry, before, after }: Baseline,
  now: PrefabEntry,
): ListedChange[] {
  const changes = listChanges(before, after).map(({ id, reverted, ...words }): ListedChange => ({
    ...words,
    recordId: id === ROOT ? prefabId : id,
    revert: reverted && ((draft) => putTree(draft, prefabId, reverted())),
  }));
  if (now.isPartial !== entry.isPartial)
    changes.push({
      text: now.isPartial ? 'Made it a partial' : 'Made it no partial',
      recordId: prefabId,
      revert: withKind(prefabId, entry),
    });
  if (!hasSamePopup(now, entry)) {
    const text =
      popupCodeOf(entry) === ''
        ? 'Added a pop-up'
        : popupCodeOf(now) === ''
          ? 'Removed the pop-up'
          : 'Changed the pop-up';
    changes.push({
      text,
      recordId: prefabId,
      revert: (draft) => takePopup(draft, prefabId, entry),
    });
  }
  return changes;
}

function restoring(id: Id, entry: PrefabEntry, nodeIds: readonly Id[] | undefined): Revert {
  return (draft) => {
    draft.put({
      kind: 'prefab',
      id,
      isPartial: entry.isPartial,
      file: entry.file,
      fields: {},
      children: [],
    });
    draft.put({ ...draft.set(), children: [...draft.set().children, id] });
    const tree = treeOf(entry.prefab);
    takePopup(draft, id, entry);
    putTree(draft, id, matchNodes(entry.prefab, { ...tree, children: [] }, nodeIds));
  };
}

async function changesOf(workingCopy: WorkingCopy, unsaved: Unsaved): Promise<PrefabChanges> {
  const { prefabId, key, isDeleted } = unsaved;
  if (isDeleted) {
    const { entry } = await workingCopy.read(key ?? '');
    const name = entry ? prefabName(entry.prefab) : baseName(key ?? '');
    return {
      ...unsaved,
      name,
      changes: [],
      revert: entry && restoring(prefabId, entry, workingCopy.trackedFiles.of(prefabId)?.nodeIds),
    };
  }
  const now = currentEntry(workingCopy.session.doc, prefabId);
  const named = { ...unsaved, name: prefabName(now.prefab), changes: [] };
  if (key === undefined) return { ...named, revert: (draft) => void deletePrefab(draft, prefabId) };
  const baseline = await baselineOf(workingCopy, prefabId);
  if (!baseline) return named;
  const { entry, before } = baseline;
  return {
    ...named,
    changes: changesSince(baseline, now),
    revert(draft) {
      if (!hasSamePopup(now, entry)) takePopup(draft, prefabId, entry);
      withKind(prefabId, entry)(draft);
      putTree(draft, prefabId, before);
    },
  };
}

export async function unsavedChanges(workingCopy: WorkingCopy): Promise<PrefabChanges[]> {
  await workingCopy.pending;
  const all = await Promise.all(
    workingCopy.trackedFiles.unsaved().map((unsaved) => changesOf(workingCopy, unsaved)),
  );
  // A prefab that differs only in the order of its keys, as after a change that was reversed by hand.
  const isSame = ({ key, isDeleted, changes, revert }: PrefabChanges): boolean =>
    key !== undefined && !isDeleted && changes.length === 0 && revert !== undefined;
  for (const { prefabId } of all.filter(isSame))
    if (workingCopy.whyCannotSave(prefabId) === undefined) await workingCopy.markSynced(prefabId);
  return all.filter((each) => !isSame(each));
}
