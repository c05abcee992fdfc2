// A page on screen. The builder edits its document, from which its recipe is read after each edit.
// When a prefab changes, the document is built again from that recipe.
import { createStore } from 'zustand';
import { createDoc } from '../../document/convert';
import type { Draft } from '../../document/doc';
import { putTree } from '../../document/edits/put-tree';
import type { LiveProblem } from '../../document/live-checks';
import { buildPage } from '../../document/pages/build';
import { droppedOf } from '../../document/pages/dropped';
import { recipeOf } from '../../document/pages/recipe';
import { withDrop, withNextNodeIds, withoutDrop } from '../../document/pages/recipe-edits';
import { surroundingsIn } from '../../document/pages/surroundings';
import { type Id, type NodeRecord, type Place, SET_ID } from '../../document/records';
import {
  dropIdOf,
  type DropResult,
  type PageDrop,
  type Placement,
  type Recipe,
  type Surroundings,
} from '../../document/test-page';
import { descendantsOf } from '../../document/tree';
import { ROOT, type Tree } from '../../prefab/changes/tree';
import { asList, getIn, type JsonObject, sameJson } from '../../prefab/common/json';
import { camelCase, uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { withStaged } from '../../sample-app/sample-app';
import {
  type DropJob,
  popupCallFor,
  replayPopup,
  resultOfDrop,
  stampOf,
  widestStampOf,
} from './drop-results';
import { sampleAppOf } from './sample-app';
import { Session } from './session';
import { type Droppable, popupOf, type Toolbox } from './toolbox';

/** Why a drop is not as its prefab now is. */
export interface DropTrouble {
  readonly drop: PageDrop;
  readonly reasons: readonly string[];
  /** The new result, where only the builder's changes stand in its way. */
  readonly next?: DropResult;
  /** While this stays the same, trying again is of no use. */
  readonly stamp: string;
}

interface PageState {
  /** The prefab whose pop-up is being run again. */
  readonly replaying: string | undefined;
  readonly troubles: readonly DropTrouble[];
  /** What the recipe has and the page lacks. */
  readonly lost: readonly string[];
  /** Counts the times that the page has changed without the builder. */
  readonly renewals: number;
}

/** A drop on its way to the page. One that is there already has no placement. */
export interface PendingDrop extends DropJob {
  readonly page: OpenPage;
  readonly placement?: Placement;
}

interface PageSettings {
  /** Its name and icon. */
  readonly fields: JsonObject;
  readonly recipe: Recipe;
  readonly results?: ReadonlyMap<string, DropResult>;
  /** Whether the recipe was written for other results than these. */
  readonly isRecipeAhead?: boolean;
  readonly onRecipe?: (recipe: Recipe) => void;
  readonly onResults?: (results: ReadonlyMap<string, DropResult>) => void;
}

export class OpenPage {
  readonly session: Session;
  readonly state = createStore<PageState>(() => ({
    replaying: undefined,
    troubles: [],
    lost: [],
    renewals: 0,
  }));
  readonly results: Map<string, DropResult>;
  readonly recordId: Id;
  recipe: Recipe;
  private fields: JsonObject;
  private isRecipeAhead: boolean;
  /** Also those that have left the page, which Undo can bring back. */
  private readonly drops = new Map<string, PageDrop>();
  private stagedResults: readonly DropResult[] = [];
  private isBuilding = false;
  private isStale = false;
  private following: Promise<void> | undefined;

  constructor(
    readonly toolbox: Toolbox,
    private readonly settings: PageSettings,
  ) {
    const { root } = toolbox;
    const doc = createDoc('Page', [{ prefab: { structure: [] }, isPartial: false }]);
    [this.recordId = ''] = doc.read.set().children;
    this.session = new Session(doc, root.assets, { parent: root, isPage: true });
    this.fields = settings.fields;
    this.recipe = settings.recipe;
    this.results = new Map(settings.results);
    this.isRecipeAhead = settings.isRecipeAhead ?? false;
    this.session.checks.isOfOtherSet = (problem) => this.isOfOtherSet(problem);
    doc.subscribe(() => this.isBuilding || this.readRecipe());
    this.build();
  }

  /** For a recipe that has changed elsewhere. */
  adopt(recipe: Recipe): void {
    this.recipe = recipe;
    this.isRecipeAhead = true;
    this.build();
  }

  rename(name: string): void {
    if (name === this.fields.name) return;
    this.fields = { ...this.fields, name };
    this.build();
  }

  /** Drops again whatever is no longer as its prefab is. */
  follow(): Promise<void> {
    this.isStale = true;
    this.following ??= this.renewAll().finally(() => (this.following = undefined));
    return this.following;
  }

  beginDrop(
    droppable: Droppable,
    { parentId, index }: Place,
    pretended?: Surroundings,
  ): Required<PendingDrop> {
    const { read } = this.session.doc;
    const { name, isPartial, origin } = droppable;
    const id = uniqueName(camelCase(name) || 'drop', [ROOT, SET_ID, ...this.drops.keys()]);
    const drop = {
      id,
      prefab: name,
      isPartial: isPartial || undefined,
      isFromStarter: origin === 'starter' || undefined,
      ...(popupOf(droppable) && (pretended ?? this.surroundingsIn(parentId))),
    };
    const placement = {
      node: id,
      in: parentId === this.recordId ? undefined : parentId,
      after: read.content(parentId).children[index - 1],
    };
    return { ...this.jobFor(drop, droppable), page: this, placement };
  }

  /** Gives the drop back if its pop-up must be answered first. */
  dropAt(droppable: Droppable, place: Place): PendingDrop | undefined {
    const pending = this.beginDrop(droppable, place);
    if (popupOf(droppable)) return pending;
    this.place(pending.drop, resultOfDrop(pending), pending.placement);
    return undefined;
  }

  /** To answer a drop's pop-up anew, where the drop is now. */
  beginAgain(drop: PageDrop): PendingDrop | undefined {
    const droppable = this.toolbox.find(drop, this.results.get(drop.id));
    if (!droppable || !popupOf(droppable)) return undefined;
    const [first] = this.nodesOf(drop.id);
    const around = this.surroundingsIn(first?.parentId ?? this.recordId);
    return {
      ...this.jobFor({ ...drop, ...around, prefab: droppable.name }, droppable),
      page: this,
    };
  }

  /** A drop's nodes, parents first. */
  nodesOf(dropId: string): NodeRecord[] {
    return descendantsOf(this.session.doc.read, this.recordId).filter(
      ({ id }) => dropIdOf(id) === dropId,
    );
  }

  /** Puts a new drop on the page. Unless it is what the page begins with, that can be undone. */
  place(drop: PageDrop, result: DropResult, placement: Placement, isUndoable = true): void {
    const { drops = [], places = [] } = this.recipe;
    this.results.set(drop.id, result);
    this.settings.onResults?.(this.results);
    const recipe = { ...this.recipe, drops: [...drops, drop], places: [...places, placement] };
    const select = (): void => this.session.select(this.nodesOf(drop.id)[0]?.id);
    if (!isUndoable) {
      this.rewrite(recipe);
      return select();
    }
    this.drops.set(drop.id, drop);
    const { tree } = buildPage(recipe, this.results);
    this.session.edit(`Drop ${quote(drop.prefab)}`, (draft) => this.putTree(draft, tree), {
      then: select,
    });
  }

  /** What of the builder's work would go, if a drop got this result. */
  lostWith(drop: PageDrop, next: DropResult): string[] {
    const { lost } = buildPage(
      this.recipeWith(drop, next),
      new Map(this.results).set(drop.id, next),
    );
    const before = buildPage(this.recipe, this.results).lost;
    return lost.filter((sentence) => !before.includes(sentence));
  }

  /** Gives a drop a new result, and puts back on it what still fits. */
  replace(drop: PageDrop, next: DropResult, dropsLost = false): void {
    const recipe = this.recipeWith(drop, next);
    this.results.set(drop.id, next);
    this.settings.onResults?.(this.results);
    this.setTrouble(drop.id, undefined);
    this.rewrite(recipe);
    if (dropsLost) this.dropLost();
  }

  remove(dropId: string): void {
    this.setTrouble(dropId, undefined);
    this.rewrite(withoutDrop(this.recipe, dropId));
  }

  /** Makes the recipe that of the page as it is, once every drop has a result. */
  dropLost(): void {
    if (!this.isEveryDropMade()) return;
    this.readRecipe();
    this.build();
  }

  private isOfOtherSet({ recordId, path }: LiveProblem): boolean {
    const { fields } = this.session.doc.read.content(recordId);
    const item = recordId === this.recordId ? getIn(fields, path.slice(0, 2)) : undefined;
    return [...this.results].some(
      ([id, result]) =>
        result.prefabId === undefined &&
        (id === dropIdOf(recordId) ||
          asList(droppedOf(id, result).fields[String(path[0])]).some((each) =>
            sameJson(each, item),
          )),
    );
  }

  private isEveryDropMade(): boolean {
    return (this.recipe.drops ?? []).every(({ id }) => this.results.has(id));
  }

  private recipeWith(drop: PageDrop, next: DropResult): Recipe {
    const last = this.results.get(drop.id);
    const recipe = withDrop(this.recipe, drop);
    return last && !this.isRecipeAhead ? withNextNodeIds(recipe, drop.id, last, next) : recipe;
  }

  private surroundingsIn(parentId: Id): Surroundings {
    return surroundingsIn(
      this.session.doc.read,
      parentId,
      sampleAppOf(this.session),
      this.recipe.drops ?? [],
    );
  }

  private jobFor(drop: PageDrop, droppable: Droppable): DropJob {
    const others = (this.recipe.drops ?? []).flatMap(({ id }) =>
      id === drop.id ? [] : (this.results.get(id) ?? []),
    );
    const app = others
      .map(({ staged }) => staged)
      .reduce(withStaged, sampleAppOf(this.toolbox.root));
    return { toolbox: this.toolbox, droppable, drop, app };
  }

  private putTree(draft: Draft, tree: Tree): void {
    putTree(draft, this.recordId, { ...tree, fields: { ...this.fields, ...tree.fields } });
  }

  private rewrite(recipe: Recipe): void {
    const isNew = JSON.stringify(recipe) !== JSON.stringify(this.recipe);
    if (isNew) this.recipe = recipe;
    this.build();
    if (isNew) this.settings.onRecipe?.(recipe);
  }

  private readRecipe(): void {
    this.recipe = recipeOf(
      this.session.doc.read,
      this.recordId,
      [...this.drops.values()],
      this.results,
    );
    this.restage();
    this.settings.onRecipe?.(this.recipe);
  }

  private build(): void {
    const { session } = this;
    for (const drop of this.recipe.drops ?? []) this.drops.set(drop.id, drop);
    const { tree, lost } = buildPage(this.recipe, this.results);
    session.replaceParts(this.toolbox.parts);
    this.isBuilding = true;
    const patches = session.history.applyExternal((draft) => this.putTree(draft, tree));
    this.isBuilding = false;
    this.restage();
    session.view.setState({ isFrozen: lost.length > 0 || !this.isEveryDropMade() });
    this.state.setState(({ renewals }) => ({
      lost,
      renewals: renewals + Number(patches.length > 0),
    }));
  }

  private restage(): void {
    const results = (this.recipe.drops ?? []).flatMap(({ id }) => this.results.get(id) ?? []);
    const known = this.stagedResults;
    if (results.length === known.length && results.every((each, index) => each === known[index]))
      return;
    this.stagedResults = results;
    this.session.replaceStaged({
      models: results.flatMap(({ staged }) => staged.models),
      actions: results.flatMap(({ staged }) => staged.actions),
    });
  }

  private setTrouble(dropId: string, trouble: DropTrouble | undefined): void {
    const { troubles } = this.state.getState();
    const others = troubles.filter(({ drop }) => drop.id !== dropId);
    if (trouble || others.length < troubles.length)
      this.state.setState({ troubles: trouble ? [...others, trouble] : others });
  }

  private async renewAll(): Promise<void> {
    while (this.isStale) {
      await this.toolbox.whenReady();
      this.isStale = false;
      const { recipe, isRecipeAhead } = this;
      this.session.replaceParts(this.toolbox.parts);
      for (const { id } of recipe.drops ?? []) await this.renew(id);
      if (isRecipeAhead) this.isRecipeAhead = this.state.getState().troubles.length > 0;
    }
    this.state.setState({ replaying: undefined });
  }

  private async renew(dropId: string): Promise<void> {
    const current = (): PageDrop | undefined => this.recipe.drops?.find(({ id }) => id === dropId);
    const known = current();
    if (!known) return;
    const last = this.results.get(dropId);
    const droppable = this.toolbox.find(known, last);
    if (!droppable)
      return this.setTrouble(dropId, {
        drop: known,
        reasons: [this.toolbox.whyNotFound(known)],
        stamp: '',
      });
    const drop = { ...known, prefab: droppable.name };
    const job = this.jobFor(drop, droppable);
    if (last?.stamp === stampOf(job, last?.cloned ?? [])) return this.setTrouble(dropId, undefined);

    const stamp = widestStampOf(job);
    const trouble = this.state
      .getState()
      .troubles.find((each) => each.drop.id === dropId && each.stamp === stamp);
    const next = trouble ? trouble.next : await this.dropAgain(job, stamp);
    if (!next || current() !== known) return;
    const reasons = last ? this.lostWith(drop, next) : [];
    if (reasons.length > 0) this.setTrouble(dropId, { drop, reasons, next, stamp });
    else this.replace(drop, next);
  }

  private async dropAgain(job: DropJob, stamp: string): Promise<DropResult | undefined> {
    const { drop, droppable } = job;
    try {
      if (!popupOf(droppable)) return resultOfDrop(job);
      this.state.setState({ replaying: drop.prefab });

      const saved = await replayPopup(popupCallFor(job, this.session.doc.read), drop.answers ?? []);
      // What has changed meanwhile has asked for another round.
      return stamp !== widestStampOf(job) ? undefined : resultOfDrop(job, saved);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.setTrouble(drop.id, { drop, reasons: [reason], stamp });
      return undefined;
    }
  }
}
