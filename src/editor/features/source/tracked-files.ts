// A prefab's file, with the prefab's hash from when the two were last the same.
import type { Doc } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { nodeIdsIn } from '../../../document/tree';
import { hashOfEntry } from '../../../prefab/changes/entry-hash';
import { currentEntry } from '../../state/current-entries';
import type { KeptSource } from '../../storage/kept-source';

export type TrackedFile = KeptSource['ties'][number];

/** A prefab that differs from its source, or is new or deleted. */
export interface Unsaved {
  readonly prefabId: Id;
  /** Its file. Absent for a new prefab. */
  readonly key?: string;
  readonly isDeleted: boolean;
}

/** What `hashOf` returns for a prefab that has been deleted in the editor. */
export const DELETED = 'deleted';

/** Counting unsaved changes hashes the edited prefab, so it waits until typing pauses. */
export const COUNT_AFTER_MS = 250;

/** The tracked files, by path. */
export class TrackedFiles<Tracked extends TrackedFile = TrackedFile> extends Map<string, Tracked> {
  constructor(
    private readonly doc: Doc,
    trackedFiles: readonly Tracked[],
  ) {
    super(trackedFiles.map((tracked) => [tracked.key, tracked]));
  }

  of(prefabId: Id): Tracked | undefined {
    return [...this.values()].find((tracked) => tracked.prefabId === prefabId);
  }

  hashOf(id: Id): string {
    return this.doc.read.find(id) ? hashOfEntry(currentEntry(this.doc, id)) : DELETED;
  }

  isEdited({ prefabId, ownHash }: TrackedFile): boolean {
    return this.hashOf(prefabId) !== ownHash;
  }

  /** Notes that the prefab is now as its file gives it. */
  markSynced(tracked: Tracked): void {
    this.set(tracked.key, {
      ...tracked,
      ownHash: this.hashOf(tracked.prefabId),
      nodeIds: nodeIdsIn(this.doc, tracked.prefabId),
    });
  }

  unsaved(): Unsaved[] {
    const changed = [...this.values()]
      .filter((tracked) => this.isEdited(tracked))
      .map(({ key, prefabId }) => ({
        key,
        prefabId,
        isDeleted: this.hashOf(prefabId) === DELETED,
      }));
    const added = this.doc.read.set().children.filter((id) => !this.of(id));
    return [...changed, ...added.map((prefabId) => ({ prefabId, isDeleted: false }))];
  }
}
