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
import { descendantsOf, selfAndAncestors } from '../../document/tree';
import { ROOT, type Tree } from '../../prefab/changes/tree';
import { asList, getIn, type JsonObject, sameJson } from '../../prefab/common/json';
import { camelCase, uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { NOTHING_STAGED, withStaged } from '../../sample-app/sample-app';
import { type DropJob, resultOfDrop } from './drop-results';
import { PageFollower } from './page-follower';
import { sampleAppOf } from './sample-app';
import { Session } from './session';
import { type Droppable, popupOf, type Toolbox } from './toolbox';

/** A drop whose result is still to be made. `placement` is absent if the drop is on the page already. */
export interface PendingDrop extends DropJob {
  readonly page: OpenPage;
  readonly placement?: Placement;
}

interface PageSettings {
  /** The page's name and icon. */
  readonly fields: JsonObject;
  readonly recipe: Recipe;
  readonly shownOn?: string;
  readonly results?: ReadonlyMap<string, DropResult>;
  /** Whether the recipe's node ids refer to other results than `results`. */
  readonly isRecipeAhead?: boolean;
  readonly onRecipe?: (recipe: Recipe) => void;
  readonly onResults?: (results: ReadonlyMap<string, DropResult>) => void;
}

export class OpenPage {
  readonly session: Session;
  readonly follower: PageFollower = new PageFollower(this);
  /** Describes each part of the recipe that could not be put on the page. */
  readonly lost = createStore<readonly string[]>(() => []);
  readonly results: Map<string, DropResult>;
  readonly recordId: Id;
  recipe: Recipe;
  /** The id of the sample app's page that this page is shown on. Pop-ups are told that they are on it. */
  private shownOn: string | undefined;
  private fields: JsonObject;
  private isRecipeAhead: boolean;
  /** Includes the drops that were removed from the page, since Undo can bring them back. */
  private readonly drops = new Map<string, PageDrop>();
  private stagedResults: readonly DropResult[] | undefined;
  /** Answers and results live outside the document. It holds their edition number, so Undo can restore them. */
  private edition = 0;
  private readonly editions = new Map<
    number,
    { drops: ReadonlyMap<string, PageDrop>; results: ReadonlyMap<string, DropResult> }
  >();
  private isBuilding = false;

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
    this.shownOn = settings.shownOn;
    this.results = new Map(settings.results);
    this.isRecipeAhead = settings.isRecipeAhead ?? false;
    this.session.checks.isOfOtherSet = (problem) => this.isOfOtherSet(problem);
    doc.subscribe(() => this.isBuilding || this.readRecipe());
    this.build();
  }

  /** Rebuilds the page from a recipe that was changed elsewhere. */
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

  showOn(pageId: string | undefined): void {
    if (pageId === this.shownOn) return;
    this.shownOn = pageId;
    this.stagedResults = undefined;
    this.restage();
  }

  /** Redoes each drop whose prefab has changed. */
  async follow(): Promise<void> {
    await this.follower.follow();
    // Once every drop is up to date, the recipe's ids match the results.
    this.isRecipeAhead &&= this.follower.state.getState().troubles.length > 0;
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

  /** Places the drop at once, or returns it if its pop-up must be answered first. */
  dropAt(droppable: Droppable, place: Place): PendingDrop | undefined {
    const pending = this.beginDrop(droppable, place);
    if (popupOf(droppable)) return pending;
    this.place(pending.drop, resultOfDrop(pending), pending.placement);
    return undefined;
  }

  /** Prepares to answer a drop's pop-up again, in the drop's current surroundings. */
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

  /** Puts a new drop on the page. `isUndoable` is false for the drops that a page starts with. */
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

  /** Describes the builder's changes that would be lost if the drop got this result. */
  lostWith(drop: PageDrop, next: DropResult): string[] {
    const { lost } = buildPage(
      this.recipeWith(drop, next),
      new Map(this.results).set(drop.id, next),
    );
    const before = buildPage(this.recipe, this.results).lost;
    return lost.filter((sentence) => !before.includes(sentence));
  }

  /** Gives a drop the result of new answers, as one undo step, and updates the drops inside it. */
  applyNewAnswers(drop: PageDrop, next: DropResult): void {
    const { session } = this;
    this.editions.set(this.edition, { drops: new Map(this.drops), results: new Map(this.results) });
    const recipe = this.recipeWith(drop, next);
    this.results.set(drop.id, next);
    this.drops.set(drop.id, drop);
    this.edition = Math.max(...this.editions.keys()) + 1;
    const { tree } = buildPage(recipe, this.results);
    this.follower.setTrouble(drop.id, undefined);
    if (session.view.getState().isFrozen) this.rewrite(recipe);
    else
      session.edit(`Answer the pop-up of ${quote(drop.prefab)} again`, (draft) =>
        this.putTree(draft, tree),
      );
    this.settings.onResults?.(this.results);
    if (session.view.getState().isFrozen) return void this.follow();

    const { read } = session.doc;
    for (const inner of this.recipe.drops ?? []) {
      const [first] = this.nodesOf(inner.id);
      const isInside =
        first && selfAndAncestors(read, first.parentId).some(({ id }) => dropIdOf(id) === drop.id);
      if (isInside && inner.answers)
        this.drops.set(inner.id, { ...inner, ...this.surroundingsIn(first.parentId) });
    }
    this.readRecipe();
    void this.follow();
  }

  /** Gives a drop a new result, and reapplies the builder's changes that still fit. */
  replace(drop: PageDrop, next: DropResult, discardsLost = false): void {
    const recipe = this.recipeWith(drop, next);
    this.results.set(drop.id, next);
    this.settings.onResults?.(this.results);
    this.follower.setTrouble(drop.id, undefined);
    this.rewrite(recipe);
    if (discardsLost) this.discardLostChanges();
  }

  remove(dropId: string): void {
    this.follower.setTrouble(dropId, undefined);
    this.rewrite(withoutDrop(this.recipe, dropId));
  }

  /** Removes from the recipe what could not be put on the page. Does nothing until every drop has a result. */
  discardLostChanges(): void {
    if (!this.hasEveryResult()) return;
    this.readRecipe();
    this.build();
  }

  private isOfOtherSet({ recordId, path }: LiveProblem): boolean {
    const { read } = this.session.doc;
    const { fields } = read.content(recordId);
    // A child that was made from a template belongs to the drop that it was added to.
    const dropId = selfAndAncestors(read, recordId)
      .map(({ id }) => dropIdOf(id))
      .find(Boolean);
    const item = recordId === this.recordId ? getIn(fields, path.slice(0, 2)) : undefined;
    return [...this.results].some(
      ([id, result]) =>
        result.prefabId === undefined &&
        (id === dropId ||
          asList(droppedOf(id, result).fields[String(path[0])]).some((each) =>
            sameJson(each, item),
          )),
    );
  }

  private hasEveryResult(): boolean {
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

  jobFor(drop: PageDrop, droppable: Droppable): DropJob {
    const others = (this.recipe.drops ?? []).flatMap(({ id }) =>
      id === drop.id ? [] : (this.results.get(id) ?? []),
    );
    const app = others
      .map(({ staged }) => staged)
      .reduce(
        withStaged,
        withStaged(sampleAppOf(this.toolbox.root), { ...NOTHING_STAGED, on: this.shownOn }),
      );
    return { toolbox: this.toolbox, droppable, drop, app };
  }

  private putTree(draft: Draft, tree: Tree): void {
    putTree(draft, this.recordId, {
      ...tree,
      fields: { ...this.fields, ...tree.fields, edition: this.edition || undefined },
    });
  }

  private rewrite(recipe: Recipe): void {
    const isNew = JSON.stringify(recipe) !== JSON.stringify(this.recipe);
    if (isNew) this.recipe = recipe;
    this.build();
    if (isNew) this.settings.onRecipe?.(recipe);
  }

  private followEdition(): void {
    const edition = Number(
      getIn(this.session.doc.read.prefab(this.recordId).fields, ['edition']) ?? 0,
    );
    const kept = this.editions.get(edition);
    if (edition === this.edition || !kept) return;
    this.editions.set(this.edition, { drops: new Map(this.drops), results: new Map(this.results) });
    this.edition = edition;
    for (const [id, drop] of kept.drops) this.drops.set(id, drop);
    for (const [id, result] of kept.results) this.results.set(id, result);
    this.settings.onResults?.(this.results);
    queueMicrotask(() => void this.follow());
  }

  private readRecipe(): void {
    this.followEdition();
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
    session.history.applyExternal((draft) => this.putTree(draft, tree));
    this.isBuilding = false;
    this.restage();
    session.view.setState({ isFrozen: lost.length > 0 || !this.hasEveryResult() });
    this.lost.setState(lost, true);
  }

  private restage(): void {
    const results = (this.recipe.drops ?? []).flatMap(({ id }) => this.results.get(id) ?? []);
    const known = this.stagedResults;
    if (results.length === known?.length && results.every((each, index) => each === known[index]))
      return;
    this.stagedResults = results;
    this.session.replaceStaged({
      models: results.flatMap(({ staged }) => staged.models),
      actions: results.flatMap(({ staged }) => staged.actions),
      on: this.shownOn,
    });
  }
}
