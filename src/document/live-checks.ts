import type { Catalog } from '../prefab/catalog';
import { checkDroppedNode, checkDroppedPrefab } from '../prefab/checks/drop-result';
import { checkNode } from '../prefab/checks/node';
import { checkPrefabFields, checkPrefabNames } from '../prefab/checks/prefab';
import type { Finding } from '../prefab/checks/problem';
import { checkRelations, type PlacedNode, relationSignature } from '../prefab/checks/relations';
import { ownValue } from './convert';
import type { Doc } from './doc';
import { changesTree, type Id, type NodeRecord, type Patch, type PrefabRecord } from './records';
import { descendantsOf, prefabsOf } from './tree';

export interface LiveProblem extends Finding {
  readonly prefabId: Id;
  /** The node or prefab that `path` starts from. */
  readonly recordId: Id;
}

const CHECKS = {
  source: { prefab: checkPrefabFields, node: checkNode },
  dropped: { prefab: checkDroppedPrefab, node: checkDroppedNode },
};

interface PrefabState {
  /** Only the records that have problems of their own. */
  readonly own: Map<Id, LiveProblem[]>;
  across?: LiveProblem[];
  all?: readonly LiveProblem[];
}

function changesRelations(patch: Patch): boolean {
  const { before, after } = patch;
  if (changesTree(patch) || !before || !after || before.kind === 'set' || after.kind === 'set')
    return true;
  return relationSignature(before.fields) !== relationSignature(after.fields);
}

/** A document's problems, kept current by re-checking only what each patch touched. */
export class LiveChecks {
  private readonly states = new Map<Id, PrefabState>();
  private namesakes: Map<Id, LiveProblem> | undefined;

  constructor(
    private readonly doc: Doc,
    private readonly catalog: Catalog,
    private readonly form: keyof typeof CHECKS = 'source',
  ) {
    doc.subscribe((patches) => patches.forEach((patch) => this.update(patch)));
  }

  /** The same list until something in it may have changed. Errors come first. */
  problemsOf(prefabId: Id): readonly LiveProblem[] {
    const state = this.states.get(prefabId) ?? this.checkWhole(prefabId);
    state.across ??= this.checkAcross(prefabId);
    this.namesakes ??= this.checkNames();
    const namesake = this.namesakes.get(prefabId);
    state.all ??= [
      ...(namesake ? [namesake] : []),
      ...[...state.own.values()].flat(),
      ...state.across,
    ].sort((a, b) => a.severity.localeCompare(b.severity));
    return state.all;
  }

  private update(patch: Patch): void {
    const { id, before, after } = patch;
    const record = after ?? before;
    if (!record || record.kind === 'set') return;
    if (record.kind === 'prefab') {
      this.namesakes = undefined;
      for (const state of this.states.values()) state.all = undefined;
      const wasPartial = before?.kind === 'prefab' && before.isPartial;
      if (!after || wasPartial !== record.isPartial) this.states.delete(id);
    }
    const prefabId = record.kind === 'prefab' ? id : record.prefabId;
    const state = this.states.get(prefabId);
    if (!state) return;

    const hadProblems = state.own.has(id);
    if (after) this.checkOwn(state, record, prefabId);
    else state.own.delete(id);
    if (changesRelations(patch)) state.across = undefined;
    if (hadProblems || state.own.has(id) || !state.across) state.all = undefined;
  }

  private checkOwn(state: PrefabState, record: PrefabRecord | NodeRecord, prefabId: Id): void {
    const { isPartial } = this.doc.read.prefab(prefabId);
    const checks = CHECKS[this.form];
    const found =
      record.kind === 'prefab'
        ? checks.prefab({ prefab: ownValue(record), isPartial })
        : checks.node(ownValue(record), { catalog: this.catalog, inPartial: isPartial });
    if (found.length === 0) state.own.delete(record.id);
    else
      state.own.set(
        record.id,
        found.map((each) => ({ ...each, prefabId, recordId: record.id })),
      );
  }

  private checkWhole(prefabId: Id): PrefabState {
    const state: PrefabState = { own: new Map() };
    for (const record of [
      this.doc.read.prefab(prefabId),
      ...descendantsOf(this.doc.read, prefabId),
    ]) {
      this.checkOwn(state, record, prefabId);
    }
    this.states.set(prefabId, state);
    return state;
  }

  private checkAcross(prefabId: Id): LiveProblem[] {
    const placed = new Map<Id, PlacedNode<Id>>();
    for (const { id, fields, parentId } of descendantsOf(this.doc.read, prefabId)) {
      placed.set(id, { key: id, fields, parent: placed.get(parentId) });
    }
    return checkRelations(
      this.doc.read.prefab(prefabId).fields,
      [...placed.values()],
      this.catalog,
    ).map(({ node, finding }) => ({ ...finding, prefabId, recordId: node?.key ?? prefabId }));
  }

  private checkNames(): Map<Id, LiveProblem> {
    const prefabs = prefabsOf(this.doc.read);
    const found = checkPrefabNames(
      prefabs.map(({ fields, isPartial }) => ({ prefab: fields, isPartial })),
    );
    return new Map(
      prefabs.flatMap(({ id }, index) => {
        const finding = found.get(index);
        return finding ? [[id, { ...finding, prefabId: id, recordId: id }] as const] : [];
      }),
    );
  }
}
