import type { Parts } from '../../set/parts';
import { createStore } from 'zustand';
import { haveSameEffect, withCodeEdits } from '../../document/code-edit';
import type { Doc, DocReader, Edit } from '../../document/doc';
import { type EditSettings, History } from '../../document/history';
import { LiveChecks } from '../../document/live-checks';
import { keepingPopupsCurrent } from '../../document/popup/regenerate';
import { changesTree, type Id, type Patch } from '../../document/records';
import { prefabOf, selfAndAncestors } from '../../document/tree';
import type { Catalog } from '../../prefab/catalog';
import { checkAssets } from '../../prefab/checks/assets';
import type { Finding } from '../../prefab/checks/problem';
import { randomId } from '../../prefab/common/ids';
import type { Path } from '../../prefab/common/json';
import type { PageAdditions } from '../../sample-app/sample-app';
import type { CodeRole } from '../../set/files/code-files';
import type { SetAssets } from '../../set/files/component-set';
import { type BaseSet, partsOfSet } from './base-set';

interface Focus {
  readonly prefabId: Id | undefined;
  /** Without a node, the inspector shows the prefab itself. */
  readonly nodeId: Id | undefined;
  /** The other selected nodes. A range selection starts at the first. */
  readonly otherIds: readonly Id[];
}

/** A file by its path, or else by the name of its component or interaction. With neither, the first file. */
export interface CodeSpot {
  readonly role?: CodeRole;
  readonly name?: string;
  readonly path?: string;
  /** With a `part`, such as `jsx`, the line counts from the start of that part. */
  readonly line?: number;
  readonly part?: string;
}

export interface View extends Focus {
  readonly closed: ReadonlySet<Id>;
  /** In a result: the wrappers that the builder has unlocked. */
  readonly unlocked: ReadonlySet<Id>;
  /** Blocks edits to a page that lacks some of its parts, since an edit would drop them from the recipe. */
  readonly isFrozen: boolean;
  /** The row whose label is being typed. */
  readonly labellingId: Id | undefined;
  readonly nodeTab: 'values' | 'definition';
  readonly prefabTab: 'settings' | 'popup' | 'wiring';
  /** A field of the selection to bring into view. */
  readonly reveal: { readonly path: Path } | undefined;
  /** On the set's own session: the code that is open beside the canvas. */
  readonly code: CodeSpot | undefined;
}

/** A token that is replaced whenever some aspect of the document changes. Screens compare it by identity. */
export interface DocVersion {
  readonly read: DocReader;
}

/** What changes about a session, apart from its view. Only the session writes it. */
interface Status {
  readonly id: string;
  /** The assets as they were read, without code edits. */
  readonly readAssets: SetAssets;
  /** The assets with the code edits applied. */
  readonly assets: SetAssets;
  readonly catalog: Catalog;
  readonly base: BaseSet | undefined;
  /** The parts that draw the document: the set's own, laid over those of its base. */
  readonly drawn: Parts;
  /** What the pop-ups of this result have added to the sample app. */
  readonly staged: PageAdditions | undefined;
  readonly assetProblems: readonly Finding[];
  readonly editCount: number;
  /** New with every edit, and when the components or the base set change. */
  readonly content: DocVersion;
  /** New when nodes are added, moved or removed. */
  readonly tree: DocVersion;
  /** New when a prefab's own record changes. */
  readonly prefabs: DocVersion;
}

interface SessionOptions {
  /** For a page or a child template: the session that it comes from. */
  readonly parent?: Session;
  readonly isResult?: boolean;
  readonly isPage?: boolean;
  /** How many edits the document has had before this session. */
  readonly editCount?: number;
}

const NONE: readonly Id[] = [];

const changesPrefab = ({ before, after = before }: Patch): boolean => after?.kind === 'prefab';

const changesBuiltCode = ({ before, after }: Patch): boolean =>
  before?.kind === 'set' && after?.kind === 'set' && !haveSameEffect(before.code, after.code);

/** A document on screen, with its history, problems and selection. */
export class Session {
  /** The session of the whole set: this one, unless it shows a result or a child template. */
  readonly root: Session;
  readonly setDoc: DocReader;
  /** Whether the document holds dropped prefabs. A builder can change their values, but not their definitions. */
  readonly isResult: boolean;
  /** Whether this is a test page or a test drop's page, where a builder can also drop, move and wire. */
  readonly isPage: boolean;
  readonly checks: LiveChecks;
  readonly history: History<Focus>;
  readonly view = createStore<View>(() => ({
    prefabId: undefined,
    nodeId: undefined,
    otherIds: NONE,
    closed: new Set(),
    unlocked: new Set(),
    isFrozen: false,
    labellingId: undefined,
    nodeTab: 'values',
    prefabTab: 'settings',
    reveal: undefined,
    code: undefined,
  }));
  private current: Status;
  private readonly listeners = new Set<() => void>();
  private readonly watchers = new Map<Id, Set<() => void>>();

  constructor(
    readonly doc: Doc,
    readAssets: SetAssets,
    { parent, isPage = false, isResult = isPage, editCount = 0 }: SessionOptions = {},
  ) {
    this.root = parent?.root ?? this;
    this.setDoc = this.root.doc.read;
    this.isResult = isResult;
    this.isPage = isPage;
    const version = { read: doc.read };
    const assets = withCodeEdits(readAssets, doc.read.set().code);
    this.current = {
      id: randomId(),
      readAssets,
      assets,
      ...(parent
        ? { catalog: parent.catalog, drawn: parent.status.drawn }
        : partsOfSet(assets, undefined)),
      base: undefined,
      staged: parent?.status.staged,
      // The vendor's build sees neither a result nor a template, so they get no asset checks.
      assetProblems: parent ? [] : checkAssets(assets),
      editCount,
      content: version,
      tree: version,
      prefabs: version,
    };
    this.checks = new LiveChecks(doc, this.catalog, parent && this.root.checks);
    this.history = new History<Focus>(doc, {
      get: () => this.view.getState(),
      restore: ({ prefabId, nodeId, otherIds }) =>
        nodeId === undefined ? this.select(prefabId) : this.selectAll([...otherIds, nodeId]),
    });
    doc.subscribe((patches) => this.follow(patches));
    this.select(doc.read.set().children[0]);
  }

  get status(): Status {
    return this.current;
  }

  get assets(): SetAssets {
    return this.status.assets;
  }

  get catalog(): Catalog {
    return this.status.catalog;
  }

  /**
   * Listens to `status`. An edit reaches the document's earlier listeners first, so the canvas can draw
   * while the panels are still running their checks.
   */
  readonly subscribe = (listener: () => void): (() => void) => {
    const stop = this.doc.subscribe(listener);
    this.listeners.add(listener);
    return () => {
      stop();
      this.listeners.delete(listener);
    };
  };

  edit<Result>(label: string, edit: Edit<Result>, settings?: EditSettings<Result>): Result {
    return this.history.perform(label, keepingPopupsCurrent(edit), settings);
  }

  /** Keeps the undo history and the selection. */
  replaceAssets(readAssets: SetAssets): void {
    this.publish({ ...this.partsFrom(readAssets), content: { read: this.doc.read } });
  }

  replaceBase(base: BaseSet | undefined): void {
    if (base?.set === this.status.base?.set) return this.publish({ base });
    const parts = partsOfSet(this.assets, base);
    this.checks.setCatalog(parts.catalog);
    this.publish({ base, ...parts, content: { read: this.doc.read } });
  }

  /** For a page, whose nodes come from several sets. */
  replaceParts(drawn: Parts): void {
    if (drawn === this.status.drawn) return;
    this.checks.setCatalog(drawn.catalog);
    this.publish({ ...drawn, drawn, content: { read: this.doc.read } });
  }

  replaceStaged(staged: PageAdditions): void {
    this.publish({ staged });
  }

  /** Selects a node or a prefab, opening the rows above it. */
  select(id: Id | undefined, reveal?: Path): void {
    const { read } = this.doc;
    if (id === undefined || !read.find(id)) return;
    const [node, ...above] = selfAndAncestors(read, this.selectable(id));
    this.view.setState({
      prefabId: prefabOf(read, id).id,
      nodeId: node?.id,
      otherIds: NONE,
      reveal: reveal && { path: reveal },
    });
    for (const ancestor of above) this.setOpen(ancestor.id, true);
  }

  /** The last id becomes the primary selection, from which the arrow keys move. */
  selectAll(ids: readonly Id[]): void {
    const present = [...new Set(ids)].filter((id) => this.doc.read.find(id));
    this.select(present.at(-1));
    // A builder cannot select several.
    if (present.length > 1 && !this.isResult)
      this.view.setState({ otherIds: present.slice(0, -1) });
  }

  toggleSelected(id: Id): void {
    const { selectedIds, view } = this;
    const ids = selectedIds.includes(id)
      ? selectedIds.filter((other) => other !== id)
      : [...selectedIds, id];
    if (ids.length > 0) this.selectAll(ids);
    else this.select(view.getState().prefabId);
  }

  get selectedIds(): Id[] {
    const { nodeId, otherIds } = this.view.getState();
    return nodeId === undefined ? [] : [...otherIds, nodeId];
  }

  isLocked(id: Id, unlocked = this.view.getState().unlocked): boolean {
    const record = this.doc.read.find(id);
    return (
      this.isResult &&
      record?.kind === 'node' &&
      record.fields.type === 'WRAPPER' &&
      !unlocked.has(id)
    );
  }

  /** The node that a click on `id` selects: the outermost locked wrapper around it, if any. */
  selectable(id: Id): Id {
    return selfAndAncestors(this.doc.read, id).findLast((node) => this.isLocked(node.id))?.id ?? id;
  }

  setLocked(id: Id, isLocked: boolean): void {
    const others = [...this.view.getState().unlocked].filter((other) => other !== id);
    this.view.setState({ unlocked: new Set(isLocked ? others : [...others, id]) });
  }

  setOpen(id: Id, isOpen: boolean): void {
    const { closed } = this.view.getState();
    if (closed.has(id) !== isOpen) return;
    this.view.setState({
      closed: new Set(isOpen ? [...closed].filter((other) => other !== id) : [...closed, id]),
    });
  }

  /** Listens to one record, so that an edit re-renders only the views of that record. */
  watch(id: Id, listener: () => void): () => void {
    const listeners = this.watchers.get(id) ?? new Set();
    this.watchers.set(id, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  private partsFrom(readAssets: SetAssets): Partial<Status> {
    const assets = withCodeEdits(readAssets, this.doc.read.set().code);
    const parts = partsOfSet(assets, this.status.base);
    this.checks.setCatalog(parts.catalog);
    return { readAssets, assets, ...parts, assetProblems: checkAssets(assets) };
  }

  private publish(changes: Partial<Status>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of [...this.listeners]) listener();
  }

  private follow(patches: readonly Patch[]): void {
    const { read } = this.doc;
    const version = { read };
    const { editCount, tree, prefabs } = this.status;
    this.current = {
      ...this.current,
      ...(patches.some(changesBuiltCode) && this.partsFrom(this.status.readAssets)),
      editCount: editCount + 1,
      content: version,
      tree: patches.some(changesTree) ? version : tree,
      prefabs: patches.some(changesPrefab) ? version : prefabs,
    };
    const { prefabId } = this.view.getState();
    if (prefabId === undefined || !read.find(prefabId)) {
      this.view.setState({ prefabId: read.set().children[0], nodeId: undefined, otherIds: NONE });
    } else if (this.selectedIds.some((id) => !read.find(id))) {
      const left = this.selectedIds.filter((id) => read.find(id));
      this.view.setState({ nodeId: left.at(-1), otherIds: left.slice(0, -1) });
    }
    for (const { id } of patches) this.watchers.get(id)?.forEach((listener) => listener());
  }
}
