// Keeps both sides of a conflict. That takes the prefab as it was before either side changed it.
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
import type { Tie } from '../../storage/sync-state';
import { takePopup } from '../source/apply-saved';
import type { Ties } from '../source/tracked-files';
import type { Call } from './server-client';

export class Merger {
  private readonly bases = new Map<Id, { diskHash: string; entry: PrefabEntry }>();

  constructor(
    private readonly doc: Doc,
    private readonly ties: Ties<Tie>,
    private readonly call: Call,
  ) {}

  /** Notes what each file gives, while it is still as its tie says. */
  async noteBases({ prefabs }: FolderState): Promise<void> {
    const keys = prefabs.flatMap(({ key, hash }) => {
      const tie = this.ties.get(key);
      if (tie?.diskHash !== hash || this.baseOf(tie)) return [];
      if (this.ties.isEdited(tie)) return [key];
      this.bases.set(tie.prefabId, { diskHash: hash, entry: currentEntry(this.doc, tie.prefabId) });
      return [];
    });
    if (keys.length === 0) return;
    for (const entry of (await this.call('read', { keys, withAssets: false })).entries) {
      const id = this.ties.get(entry.key)?.prefabId;
      if (id) this.bases.set(id, { diskHash: entry.hash, entry });
    }
  }

  /** Nothing if the sides clash, or if the file changed while the editor was closed. */
  editFor(tie: Tie, disk: DiskEntry | undefined): Edit<void> | undefined {
    const { prefabId: id, nodeIds } = tie;
    const base = this.baseOf(tie);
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

  private baseOf({ prefabId, diskHash }: Tie): PrefabEntry | undefined {
    const base = this.bases.get(prefabId);
    return base?.diskHash === diskHash ? base.entry : undefined;
  }
}
