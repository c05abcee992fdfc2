// From a page's recipe and the results of its drops to the tree on screen.
import { ROOT, type Tree } from '../../prefab/changes/tree';
import { asList, isList, type Json, type JsonObject, setIn } from '../../prefab/common/json';
import { humanize } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { nodeLabel, refIdOf, wiringName } from '../../prefab/fields';
import { newWrapper } from '../../prefab/new-nodes';
import { referencesIn, renameReferences } from '../../prefab/references';
import {
  dropIdOf,
  type NodeChanges,
  type PageDrop,
  type Placement,
  type Recipe,
} from '../test-page';
import { type Dropped, droppedOf, PAGE_WIRING, type Results } from './dropped';
import { withNodeChanges } from './node-changes';

export interface BuiltPage {
  readonly tree: Tree;
  /** Descriptions of the builder's changes that could not be applied again. */
  readonly lost: readonly string[];
}

/** A placeholder for a drop that has no result. */
const standInFor = ({ id, prefab }: PageDrop): Tree => ({
  id: `${id}.`,
  fields: { ...newWrapper(), label: `${prefab} (not dropped)` },
  children: [],
});

class PageBuilder {
  readonly lost: string[] = [];
  private readonly fields = new Map<string, JsonObject>();
  private readonly lists = new Map<string, string[]>([[ROOT, []]]);
  private readonly roots = new Map<string, string[]>();
  private readonly dropped: Dropped[] = [];

  constructor(
    private readonly recipe: Recipe,
    results: Results,
  ) {
    const { drops = [], added = [], places = [], removed = [] } = recipe;
    const away = new Set([...removed, ...places.map(({ node }) => node)]);
    const staying = (nodes: readonly Tree[]): string[] =>
      nodes.map(({ id }) => id).filter((id) => !away.has(id));
    const add = ({ id, fields, children }: Tree): void => {
      this.fields.set(id, fields);
      this.lists.set(id, staying(children));
    };
    for (const drop of drops) {
      const result = results.get(drop.id);
      const dropped = result && droppedOf(drop.id, result);
      if (dropped) this.dropped.push(dropped);
      (dropped?.nodes ?? [standInFor(drop)]).forEach(add);
      this.roots.set(drop.id, staying(dropped?.roots ?? [standInFor(drop)]));
    }
    for (const node of added) add({ ...node, children: [] });
  }

  build(): Tree {
    const { places = [], changes = [], drops = [] } = this.recipe;
    const placed = new Set(places.map(({ node }) => node));
    for (const placement of places) this.place(placement);
    // A recipe that is written by hand need not say where a drop goes.
    for (const { id } of drops.filter((drop) => !placed.has(drop.id)))
      this.lists.get(ROOT)?.push(...(this.roots.get(id) ?? []));
    const shown = this.reachable();
    for (const { node } of places) {
      const [first] = this.roots.get(node) ?? [node];
      if (first === undefined || shown.has(first)) continue;
      if (!this.fields.has(first))
        this.reportLost(node, `You moved ${this.nameOf(node)}, which is gone.`);
      else this.reportLost(node, `${this.nameOf(node)} has lost its place.`);
    }
    for (const each of changes) this.change(each);
    const wiring = this.wire(shown);
    const treeAt = (id: string, fields: JsonObject): Tree => ({
      id,
      fields,
      children: (this.lists.get(id) ?? []).map((child) => {
        const own = this.fields.get(child) ?? {};
        const needsList = this.lists.get(child)?.length !== 0 && !isList(own.descendants);
        return treeAt(child, needsList ? { ...own, descendants: [] } : own);
      }),
    });
    const isPage = this.dropped.some(({ fields }) => fields.type === 'page');
    return treeAt(ROOT, { ...(isPage && { type: 'page' }), ...wiring, structure: [] });
  }

  private nameOf(id: string): string {
    const drop = this.recipe.drops?.find((each) => each.id === (dropIdOf(id) || id));
    if (drop?.id === id) return quote(drop.prefab);
    const fields = this.fields.get(id);
    const label = quote(
      fields
        ? nodeLabel(fields)
        : humanize(
            id
              .slice(id.indexOf('.') + 1)
              .replace(/-gone$/, '')
              .replace('-', ' '),
          ),
    );
    return drop && label !== quote(drop.prefab) ? `${label} of ${quote(drop.prefab)}` : label;
  }

  /** A change that depends on a drop without a result is not lost, only waiting for that result. */
  private reportLost(cause: string, sentence: string): void {
    if (!this.fields.has(`${dropIdOf(cause)}.`)) this.lost.push(sentence);
  }

  private place({ node, in: parentId = ROOT, after }: Placement): void {
    const home = [parentId, `${dropIdOf(parentId)}.`].find((id) => this.lists.has(id));
    if (home === undefined)
      this.lost.push(`You put ${this.nameOf(node)} in ${this.nameOf(parentId)}, which is gone.`);
    const siblings = this.lists.get(home ?? ROOT) ?? [];
    const ids = this.roots.get(node) ?? (this.fields.has(node) ? [node] : []);

    const anchor = after === undefined ? undefined : (this.roots.get(after)?.at(-1) ?? after);
    const index =
      anchor === undefined && home !== undefined
        ? 0
        : siblings.indexOf(anchor ?? '') + 1 || siblings.length;
    siblings.splice(index, 0, ...ids);
  }

  /** The ids on the page. Also removes a node that is placed twice from all but its first place. */
  private reachable(): Set<string> {
    const found = new Set([ROOT]);
    for (const id of found)
      this.lists.set(
        id,
        (this.lists.get(id) ?? []).filter((child) => !found.has(child) && found.add(child)),
      );
    return found;
  }

  private change(changes: NodeChanges): void {
    const { node } = changes;
    const original = this.fields.get(node);
    if (!original) return this.reportLost(node, `You changed ${this.nameOf(node)}, which is gone.`);
    const { fields, lostKeys } = withNodeChanges(original, changes);
    this.fields.set(node, fields);
    for (const key of lostKeys)
      this.reportLost(
        node,
        `You set ${quote(key)} on ${this.nameOf(node)}, which no longer has it.`,
      );
  }

  /** The node's ref, after giving it one if it has none of its own. */
  private refOf(id: string): string {
    const fields = this.fields.get(id) ?? {};
    const name = refIdOf(fields);
    const first = name && [...this.fields].find(([, other]) => refIdOf(other) === name)?.[0];
    if (first === id) return name;
    this.fields.set(id, setIn(fields, ['ref', 'id'], `#${id}`));
    return `#${id}`;
  }

  private wire(shown: ReadonlySet<string>): JsonObject {
    const unwired = new Set(this.recipe.unwired?.map((item) => JSON.stringify(item)));
    const withRefs = (item: JsonObject): Json[] => {
      const ids = referencesIn(item)
        .map(({ name }) => name.slice(1))
        .filter((id) => this.roots.has(dropIdOf(id)) && !id.includes('@'));
      const gone = ids.find((id) => !shown.has(id));
      if (gone === undefined)
        return [renameReferences(item, new Map(ids.map((id) => [`#${id}`, this.refOf(id)])))];
      const title = quote(wiringName(item));
      this.reportLost(gone, `Your interaction ${title} needs ${this.nameOf(gone)}, which is gone.`);
      return [];
    };
    return Object.fromEntries(
      PAGE_WIRING.map((list) => [
        list,
        [
          ...this.dropped
            .flatMap(({ fields }) => asList(fields[list]))
            .filter((item) => !unwired.has(JSON.stringify(item))),
          ...(this.recipe[list] ?? []).flatMap(withRefs),
        ],
      ]),
    );
  }
}

export function buildPage(recipe: Recipe, results: Results): BuiltPage {
  const builder = new PageBuilder(recipe, results);
  return { tree: builder.build(), lost: [...new Set(builder.lost)] };
}
