// Merges both sides of a conflict. That needs a base: the prefab from before either side changed it.
import type { Doc, Edit } from '../../../document/doc';
import { putTree } from '../../../document/edits/put-tree';
import type { Id } from '../../../document/records';
import { nodeIdsIn } from '../../../document/tree';
import { matchNodes } from '../../../prefab/changes/match-nodes';
import { mergeTrees } from '../../../prefab/changes/merge';
import { hasSamePopup } from '../../../prefab/changes/same-popup';
import { treeOf } from '../../../prefab/changes/tree';
import type { PrefabEntry } from '../../../prefab/fields';
import type { DiskEntry, FolderState } from '../../../set/folder-protocol';
import { currentEntry } from '../../state/current-entries';
import type { TrackedDiskFile } from '../../storage/sync-state';
import { takePopup } from '../source/apply-saved';
import type { TrackedFiles } from '../source/tracked-files';
import type { Call } from './server-client';

export class Merger {
  private readonly bases = new Map<Id, { diskHash: string; entry: PrefabEntry }>();

  constructor(
    private readonly doc: Doc,
    private readonly trackedFiles: TrackedFiles<TrackedDiskFile>,
    private readonly call: Call,
  ) {}

  /** Remembers each prefab as a base while its file still matches the tracked hash. */
  async noteBases({ prefabs }: FolderState): Promise<void> {
    const keys = prefabs.flatMap(({ key, hash }) => {
      const tracked = this.trackedFiles.get(key);
      if (tracked?.diskHash !== hash || this.baseOf(tracked)) return [];
      if (this.trackedFiles.isEdited(tracked)) return [key];
      this.bases.set(tracked.prefabId, {
        diskHash: hash,
        entry: currentEntry(this.doc, tracked.prefabId),
      });
      return [];
    });
    if (keys.length === 0) return;
    for (const entry of (await this.call('read', { keys, withAssets: false })).entries) {
      const id = this.trackedFiles.get(entry.key)?.prefabId;
      if (id) this.bases.set(id, { diskHash: entry.hash, entry });
    }
  }

  /** The merging edit. Undefined if the sides clash, or if the file changed while the editor was closed. */
  editFor(tracked: TrackedDiskFile, disk: DiskEntry | undefined): Edit<void> | undefined {
    const { prefabId: id, nodeIds } = tracked;
    const base = this.baseOf(tracked);
    if (!base || disk?.isPartial !== base.isPartial || !this.doc.read.find(id)) return undefined;
    const mine = currentEntry(this.doc, id);
    const keepsPopup = hasSamePopup(base, disk);
    if (!keepsPopup && !hasSamePopup(mine, base)) return undefined;
    const myTree = treeOf(mine.prefab, nodeIdsIn(this.doc, id));
    const baseTree = matchNodes(base.prefab, myTree, nodeIds);
    const tree = mergeTrees(baseTree, myTree, matchNodes(disk.prefab, baseTree, undefined, 'new'));
    return (
      tree &&
      ((draft) => {
        if (!keepsPopup) takePopup(draft, id, disk);
        putTree(draft, id, tree);
      })
    );
  }

  private baseOf({ prefabId, diskHash }: TrackedDiskFile): PrefabEntry | undefined {
    const base = this.bases.get(prefabId);
    return base?.diskHash === diskHash ? base.entry : undefined;
  }
}
