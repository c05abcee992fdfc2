import type { Catalog } from '../prefab/catalog';
import { checkAcrossPrefabs } from '../prefab/checks/across-prefabs';
import { checkDroppedNode, checkDroppedPrefab } from '../prefab/checks/drop-result';
import { checkNode } from '../prefab/checks/node';
import type { PlacedNode } from '../prefab/checks/placed-node';
import { checkPrefabFields } from '../prefab/checks/prefab';
import { type Finding, isError, isMuted } from '../prefab/checks/problem';
import { checkRelations, relationSignature } from '../prefab/checks/relations';
import { type Variants, variantsAmong } from '../prefab/checks/variants';
import { type Json, sameJson } from '../prefab/common/json';
import { optionsOf, type PrefabKind, prefabKind } from '../prefab/fields';
import { viewNode } from '../prefab/views';
import { ownValue } from './convert';
import type { Doc } from './doc';
import {
  changesTree,
  type DocRecord,
  type Id,
  type NodeRecord,
  type Patch,
  type PrefabRecord,
} from './records';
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
  relations?: LiveProblem[];
  all?: readonly LiveProblem[];
}

const kindOf = ({ fields, isPartial }: PrefabRecord): PrefabKind => prefabKind(fields, isPartial);

function changesRelations(patch: Patch): boolean {
  const { before, after } = patch;
  if (changesTree(patch) || !before || !after || before.kind === 'set' || after.kind === 'set')
    return true;
  return relationSignature(before.fields) !== relationSignature(after.fields);
}

/** The set's record changes with every key press on a test page, and most of it is not checked. */
const affectsChecks = ({ before, after }: Patch): boolean =>
  before?.kind !== 'set' ||
  after?.kind !== 'set' ||
  before.children !== after.children ||
  before.mutedRules !== after.mutedRules;

/** A document's problems, kept current by re-checking only what each patch touched. */
export class LiveChecks {
  private readonly states = new Map<Id, PrefabState>();
  /** For a page: whether a warning is about content from another set. Such warnings are hidden. */
  isOfOtherSet: (problem: LiveProblem) => boolean = () => false;
  private variants: Variants;
  private acrossPrefabs: Map<Id, LiveProblem[]> | undefined;

  constructor(
    private readonly doc: Doc,
    private catalog: Catalog,
    /** For a result or a child template: the checks of the set that it comes from. */
    private readonly ofSet?: LiveChecks,
  ) {
    this.variants = this.findVariants();
    doc.subscribe((all) => {
      const patches = all.filter(affectsChecks);
      if (patches.some((patch) => this.affectsVariants(patch))) this.updateVariants();
      for (const patch of patches) this.update(patch);
    });
  }

  /** Returns the same array until its content may have changed. Errors come first. */
  problemsOf(prefabId: Id): readonly LiveProblem[] {
    const state = this.states.get(prefabId) ?? this.checkWhole(prefabId);
    state.relations ??= this.checkRelationsIn(prefabId);
    this.acrossPrefabs ??= this.checkWholeSet();
    const { mutedRules } = this.doc.read.set();
    state.all ??= [
      ...(this.acrossPrefabs.get(prefabId) ?? []),
      ...[...state.own.values()].flat(),
      ...state.relations,
    ]
      .filter(
        (problem) =>
          isError(problem) || !(isMuted(problem, mutedRules) || this.isOfOtherSet(problem)),
      )
      .sort((a, b) => a.severity.localeCompare(b.severity));
    return state.all;
  }

  setCatalog(catalog: Catalog): void {
    this.catalog = catalog;
    this.states.clear();
    this.acrossPrefabs = undefined;
  }

  private findVariants(): Variants {
    if (this.ofSet) return this.ofSet.variants;
    const { read } = this.doc;
    const tops = prefabsOf(read).flatMap((prefab) =>
      kindOf(prefab) === 'plain' ? prefab.children : [],
    );
    return variantsAmong(tops.map((id) => read.node(id).fields));
  }

  private affectsVariants({ before, after }: Patch): boolean {
    const record = after ?? before;
    if (record?.kind !== 'node') return true;
    const keysOf = (node: DocRecord | undefined): Json =>
      node?.kind === 'node'
        ? [
            node.fields.type ?? '',
            node.fields.name ?? '',
            ...optionsOf(node.fields).map(({ key }) => key ?? ''),
          ]
        : [];
    return record.parentId === record.prefabId && !sameJson(keysOf(before), keysOf(after));
  }

  /** The keys that a variant lacks affect the checks of every node of that component. */
  private updateVariants(): void {
    const before = this.variants;
    this.variants = this.findVariants();
    const changed = [...before.keys(), ...this.variants.keys()].filter(
      (name) => !sameJson(before.get(name), this.variants.get(name)),
    );
    if (changed.length === 0) return;
    for (const [prefabId, state] of this.states) {
      // The prefab's pop-up may create a node of that component.
      const prefab = this.doc.read.find(prefabId);
      if (prefab?.kind === 'prefab' && prefab.fields.beforeCreate)
        state.relations = state.all = undefined;
      const nodes = this.doc.read.find(prefabId) ? descendantsOf(this.doc.read, prefabId) : [];
      for (const node of nodes.filter(({ fields }) => changed.includes(viewNode(fields).name))) {
        this.checkOwn(state, node, prefabId);
        state.all = undefined;
      }
    }
  }

  private update(patch: Patch): void {
    const { id, before, after } = patch;
    const record = after ?? before;
    if (!record) return;
    if (record.kind !== 'node') {
      this.acrossPrefabs = undefined;
      for (const state of this.states.values()) state.all = undefined;
    }
    if (record.kind === 'set') return;
    const changesKind =
      before?.kind === 'prefab' && record.kind === 'prefab' && kindOf(before) !== kindOf(record);
    if (record.kind === 'prefab' && (!after || changesKind)) this.states.delete(id);
    const prefabId = record.kind === 'prefab' ? id : record.prefabId;
    const state = this.states.get(prefabId);
    if (!state) return;

    const hadProblems = state.own.has(id);
    if (after) this.checkOwn(state, record, prefabId);
    else state.own.delete(id);
    if (changesRelations(patch)) state.relations = undefined;
    if (hadProblems || state.own.has(id) || !state.relations) state.all = undefined;
  }

  private checkOwn(state: PrefabState, record: PrefabRecord | NodeRecord, prefabId: Id): void {
    const prefab = this.doc.read.prefab(prefabId);
    const { isPartial } = prefab;
    const checks = CHECKS[this.ofSet ? 'dropped' : 'source'];
    const found =
      record.kind === 'prefab'
        ? checks.prefab({ prefab: ownValue(record), isPartial })
        : checks.node(ownValue(record), {
            catalog: this.catalog,
            inPartial: isPartial,
            variants: this.variants,
            isVariant: !this.ofSet && record.parentId === prefabId && kindOf(prefab) === 'plain',
          });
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

  private checkRelationsIn(prefabId: Id): LiveProblem[] {
    const placed = new Map<Id, PlacedNode<Id>>();
    for (const { id, fields, parentId } of descendantsOf(this.doc.read, prefabId)) {
      placed.set(id, { key: id, fields, parent: placed.get(parentId) });
    }
    return (
      checkRelations(
        this.doc.read.prefab(prefabId).fields,
        [...placed.values()],
        this.catalog,
        this.variants,
      )
        // A result's pop-up has already run, on the nodes before the drop, so skip its findings.
        .filter(({ finding }) => !this.ofSet || finding.path[0] !== 'beforeCreate')
        .map(({ node, finding }) => ({ ...finding, prefabId, recordId: node?.key ?? prefabId }))
    );
  }

  private checkWholeSet(): Map<Id, LiveProblem[]> {
    const prefabs = this.ofSet ? [] : prefabsOf(this.doc.read);
    const found = checkAcrossPrefabs(
      prefabs.map(({ fields, isPartial }) => ({ prefab: fields, isPartial })),
      this.catalog,
    );
    return new Map(
      prefabs.map(({ id }, index) => [
        id,
        (found[index] ?? []).map((each) => ({ ...each, prefabId: id, recordId: id })),
      ]),
    );
  }
}
