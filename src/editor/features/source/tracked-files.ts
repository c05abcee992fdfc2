// Which file each prefab is in, and how it was when the two last agreed.
import type { Doc } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { nodeIdsIn } from '../../../document/tree';
import { hashOfEntry } from '../../../prefab/changes/entry-hash';
import { currentEntry } from '../../state/current-entries';
import type { KeptSource } from '../../storage/kept-source';

export type OwnTie = KeptSource['ties'][number];

/** A prefab that the source does not have as it is here. */
export interface Unsaved {
  readonly prefabId: Id;
  /** Its file. Absent for a new prefab. */
  readonly key?: string;
  readonly isDeleted: boolean;
}

/** The own hash of a prefab that has been deleted here. */
export const DELETED = 'deleted';

/** Counting what is unsaved hashes the edited prefab, which is left until typing pauses. */
export const COUNT_AFTER_MS = 250;

/** By file. */
export class Ties<Tie extends OwnTie = OwnTie> extends Map<string, Tie> {
  constructor(
    private readonly doc: Doc,
    ties: readonly Tie[],
  ) {
    super(ties.map((tie) => [tie.key, tie]));
  }

  of(prefabId: Id): Tie | undefined {
    return [...this.values()].find((tie) => tie.prefabId === prefabId);
  }

  hashOf(id: Id): string {
    return this.doc.read.find(id) ? hashOfEntry(currentEntry(this.doc, id)) : DELETED;
  }

  isEdited({ prefabId, ownHash }: OwnTie): boolean {
    return this.hashOf(prefabId) !== ownHash;
  }

  /** Notes that the prefab is now as its file gives it. */
  agree(tie: Tie): void {
    this.set(tie.key, {
      ...tie,
      ownHash: this.hashOf(tie.prefabId),
      nodeIds: nodeIdsIn(this.doc, tie.prefabId),
    });
  }

  unsaved(): Unsaved[] {
    const changed = [...this.values()]
      .filter((tie) => this.isEdited(tie))
      .map(({ key, prefabId }) => ({
        key,
        prefabId,
        isDeleted: this.hashOf(prefabId) === DELETED,
      }));
    const added = this.doc.read.set().children.filter((id) => !this.of(id));
    return [...changed, ...added.map((prefabId) => ({ prefabId, isDeleted: false }))];
  }
}
