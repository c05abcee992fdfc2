// What a builder can drop on a page: the set's prefabs, and those of its base or of the starter set.
import { createDoc } from '../../document/convert';
import type { Doc } from '../../document/doc';
import type { Id, PrefabRecord } from '../../document/records';
import type { DropResult, PageDrop } from '../../document/test-page';
import { prefabsOf } from '../../document/tree';
import type { Library } from '../../frame/messages/popup-messages';
import {
  asText,
  entriesOf,
  isList,
  isObject,
  type Json,
  type JsonObject,
  jsonSchema,
  without,
} from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { nodeLabel, objectsIn, type PrefabEntry, prefabName } from '../../prefab/fields';
import { prefabText } from '../../prefab/prefab-text';
import { codeMentions } from '../../prefab/references';
import { viewPrefab } from '../../prefab/views';
import type { SetAssets } from '../../set/files/component-set';
import { type Parts, partsOver } from '../../set/parts';
import { isBeingRead, type LoadedSet } from './base-set';
import { currentEntry } from './current-entries';
import type { Session } from './session';
import { readStarterSet } from './starter';

export interface Droppable {
  readonly name: string;
  readonly isPartial: boolean;
  readonly origin: 'own' | 'base' | 'starter';
  readonly doc: Doc;
  readonly id: Id;
  /** The prefab's nodes, without running its pop-up. */
  readonly structure: () => Json | undefined;
}

/** The author did not choose the starter set as a base, so its components get names that cannot clash. */
const starterName = (name: string): string => `Starter${name}`;

/** Marks the starter's nodes, which are renamed only after the pop-up, since it may look them up by name. */
const STARTER_MARK = 'isFromStarter';

function mapNodes(value: Json, change: (node: JsonObject) => JsonObject): Json {
  if (isList(value)) return value.map((item) => mapNodes(item, change));
  if (!isObject(value)) return value;
  const owner = Object.fromEntries(
    entriesOf(value).map(([key, item]) => [key, mapNodes(item, change)]),
  );
  return typeof owner.name === 'string' && isList(owner.options) ? change(owner) : owner;
}

/** Renames the marked nodes. Checks the prefab's `text` first: most have none, and a page is megabytes. */
export const withStarterNames = (prefab: Json, text: string): Json =>
  !text.includes(STARTER_MARK)
    ? prefab
    : mapNodes(prefab, (node) =>
        node[STARTER_MARK]
          ? {
              ...without(node, STARTER_MARK),
              name: starterName(asText(node.name)),
              label: nodeLabel(node),
            }
          : node,
      );

const texts = new WeakMap<PrefabEntry, string>();

export function textOfDroppable({ doc, id, origin }: Droppable): string {
  const entry = currentEntry(doc, id);
  const marked = (): Json => mapNodes(entry.prefab, (node) => ({ ...node, [STARTER_MARK]: true }));
  const text = texts.get(entry) ?? prefabText(origin === 'starter' ? marked() : entry.prefab);
  texts.set(entry, text);
  return text;
}

export const recordOf = ({ doc, id }: Droppable): PrefabRecord => doc.read.prefab(id);

export const popupOf = (droppable: Droppable): string =>
  viewPrefab(recordOf(droppable).fields).beforeCreate;

const droppablesIn = (doc: Doc | undefined, origin: Droppable['origin']): Droppable[] =>
  doc
    ? prefabsOf(doc.read).map(({ id, fields, isPartial }) => {
        const droppable: Droppable = {
          name: prefabName(fields),
          isPartial,
          origin,
          doc,
          id,
          structure() {
            const text = origin === 'starter' && textOfDroppable(droppable);
            const prefab = text
              ? withStarterNames(jsonSchema.parse(JSON.parse(text)), text)
              : currentEntry(doc, id).prefab;
            return viewPrefab(prefab).json.structure;
          },
        };
        return droppable;
      })
    : [];

export class Toolbox {
  private readonly starterAssets: SetAssets;
  private known: { drawn: Parts; parts: Parts } | undefined;

  constructor(
    readonly root: Session,
    private readonly starter: LoadedSet,
  ) {
    const components = objectsIn(starter.assets.components).map((component) => ({
      ...component,
      name: starterName(asText(component.name)),
    }));
    this.starterAssets = { ...starter.assets, components };
  }

  get parts(): Parts {
    const { drawn } = this.root.status;
    if (this.known?.drawn === drawn) return this.known.parts;
    const { assets, catalog } = partsOver(drawn.assets, this.starterAssets);
    const parts = {
      assets,
      catalog: { ...catalog, knowsComponents: drawn.catalog.knowsComponents },
    };
    this.known = { drawn, parts };
    return parts;
  }

  from(origin: Droppable['origin']): Droppable[] {
    const { doc, status } = this.root;
    return droppablesIn(
      { own: doc, base: status.base?.set?.doc, starter: this.starter.doc }[origin],
      origin,
    );
  }

  /** The set's own prefabs, and those of the base or starter set that have other names. */
  all(): Droppable[] {
    const own = this.from('own');
    const titleOf = ({ name, isPartial }: Droppable): string => `${String(isPartial)} ${name}`;
    const taken = new Set(own.map(titleOf));
    // Leave out the starter's form that has its own action, since current inputs cannot join such a form.
    const below = this.root.status.base
      ? this.from('base')
      : this.from('starter').filter((each) => !recordOf(each).fields.actions);
    return [...own, ...below.filter((each) => !taken.has(titleOf(each)))];
  }

  /** The id in `last` finds one of the set's own prefabs even after it has been renamed. */
  find(
    { prefab, isPartial = false, isFromStarter }: PageDrop,
    last?: DropResult,
  ): Droppable | undefined {
    const isNamed = (each: Droppable): boolean =>
      each.name === prefab && each.isPartial === isPartial;
    if (isFromStarter) return this.from('starter').find(isNamed);
    const own = this.from('own');
    const known =
      last && prefabName(last.prefab) === prefab
        ? own.find(({ id }) => id === last.prefabId)
        : undefined;
    return known ?? own.find(isNamed) ?? this.from('base').find(isNamed);
  }

  whyNotFound({ prefab, isFromStarter }: PageDrop): string {
    const { base } = this.root.status;
    if (isFromStarter) return `The starter set has no prefab named ${quote(prefab)}.`;
    if (!base) return `The set has no prefab named ${quote(prefab)}, and no base set.`;
    return base.set
      ? `Neither the set nor its base ${quote(base.name)} has a prefab named ${quote(prefab)}.`
      : `The base set ${quote(base.name)} cannot be read.`;
  }

  /** The prefabs that a pop-up can clone. Pages are large, so they are included only if its code may use them. */
  clonableBy(droppable: Droppable): (Droppable & { isStandIn: boolean })[] {
    const code = popupOf(droppable);
    const wantsAll = /\bprefabs\b/.test(code);
    const isFromStarter = droppable.origin === 'starter';
    return (isFromStarter ? this.from('starter') : this.all())
      .filter(
        (each) =>
          recordOf(each).fields.type !== 'page' || wantsAll || codeMentions(code, each.name),
      )
      .sort((a, b) => Number(a.isPartial) - Number(b.isPartial))
      .map((each) => ({ ...each, isStandIn: each.origin === 'starter' && !isFromStarter }));
  }

  libraryFor(droppable: Droppable): Library {
    return this.clonableBy(droppable).map((each) => ({
      name: each.name,
      json: textOfDroppable(each),
      isStandIn: each.isStandIn,
    }));
  }

  /** Resolves once the base has been read, or has failed to be. */
  whenReady(): Promise<void> {
    return new Promise((resolve) => {
      const resolveIfRead = (): void => {
        if (isBeingRead(this.root.status.base)) return;
        stop();
        resolve();
      };
      const stop = this.root.subscribe(resolveIfRead);
      resolveIfRead();
    });
  }
}

const toolboxes = new WeakMap<Session, Promise<Toolbox>>();

export function toolboxOf({ root }: Session): Promise<Toolbox> {
  const toolbox =
    toolboxes.get(root) ??
    readStarterSet().then(
      ({ name, prefabs, assets }) => new Toolbox(root, { doc: createDoc(name, prefabs), assets }),
      (cause: unknown) => {
        toolboxes.delete(root);
        throw new Error('Part of the editor could not be loaded. Check your connection.', {
          cause,
        });
      },
    );
  toolboxes.set(root, toolbox);
  return toolbox;
}
