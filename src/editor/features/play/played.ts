// Prepares a prefab for Play. Each ref resolves to its own name, which keeps messages readable.
import { assemble } from '../../../document/convert';
import type { DocReader } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import type { DrawnNode } from '../../../frame/messages/canvas-messages';
import type { PlayEvent } from '../../../frame/messages/play-messages';
import {
  asObject,
  entriesOf,
  isList,
  isObject,
  type Json,
  type JsonObject,
} from '../../../prefab/common/json';
import { objectsIn, optionsOf } from '../../../prefab/fields';
import { holdsTemplates } from '../../../prefab/option-types';
import { resolvePrefab } from '../../../prefab/resolve';
import { type InteractionFields, type OptionFields, viewPrefab } from '../../../prefab/views';
import type { Wiring } from '../../../sample-app/backend/actions';
import {
  type AppPage,
  findProperty,
  findPropertyPath,
  ownerOf,
  type SampleApp,
  withStaged,
} from '../../../sample-app/sample-app';
import type { Access } from '../../../sample-app/sign-in/access';
import type { SignInService } from '../../../sample-app/sign-in/service';
import { sampleAppOf } from '../../state/sample-app';
import { drawnNodesOf, partialContent } from '../canvas/drawn-nodes';
import type { PlaySubject } from './play-store';
import { signInService } from './signing-in';
import { standInsFor } from './stand-ins';

/** How a page was reached. */
export interface Arrival {
  /** The sample page that it is shown on. */
  readonly page: AppPage | undefined;
  readonly parameters: Readonly<Record<string, string>>;
  /** Who may see the page. Absent if it is public. */
  readonly guard?: Access;
}

export interface Played extends Wiring, Arrival {
  readonly service: SignInService;
  readonly app: SampleApp;
  readonly nodes: DrawnNode[];
  readonly interactions: readonly InteractionFields[];
  /** The property paths that it shows, which its queries must fetch. */
  readonly paths: readonly (readonly string[])[];
  /** Whether its texts or its display logic need the signed-in user. */
  readonly showsUser: boolean;
  /** Adds an event to the timeline. */
  readonly record: (event: PlayEvent) => void;
}

const resolved = (value: Json, prefix: string): JsonObject =>
  asObject(resolvePrefab(value, (name) => prefix + name));

function pathsIn(app: SampleApp, value: Json | undefined): (readonly string[])[] {
  const found =
    typeof value === 'object' || value?.toString().length === 32
      ? findPropertyPath(app, isObject(value) ? value.id : value)
      : undefined;
  if (found) return [found.ids];
  const inner = isList(value) ? value : Object.values(asObject(value));
  return inner.flatMap((each) => pathsIn(app, each));
}

/** The property paths in a rule of display logic, which has property ids as its keys. */
const pathsInLogic = (
  app: SampleApp,
  rule: Json | undefined,
  before: readonly string[] = [],
): string[][] =>
  isList(rule)
    ? rule.flatMap((each) => pathsInLogic(app, each, before))
    : entriesOf(asObject(rule)).flatMap(([key, inner]) =>
        findProperty(app, key)
          ? [[...before, key], ...pathsInLogic(app, inner, [...before, key])]
          : pathsInLogic(app, inner, before),
      );

const optionsIn = (doc: DocReader, prefabId: Id): OptionFields[] =>
  descendantsOf(doc, prefabId).flatMap(({ fields }) =>
    optionsOf(fields).filter((option) => !holdsTemplates(option)),
  );

export function playedFrom(
  { session, prefabId }: PlaySubject,
  arrival: Arrival,
  record: Played['record'],
): Played {
  const { read } = session.doc;
  const { values, staged } = standInsFor(session, prefabId);
  const app = withStaged(sampleAppOf(session), { ...staged, on: arrival.page?.id });
  const own = descendantsOf(read, prefabId);
  // A Partial's content has its own wiring, under names that start with the Partial's id.
  const parts = [
    { doc: read, id: prefabId, prefix: '' },
    ...own.flatMap((node) => {
      const content = partialContent(session, node);
      return content ? [{ doc: content.doc, id: content.prefab.id, prefix: `${node.id}/` }] : [];
    }),
  ];
  const prefabs = parts.map(({ doc, id, prefix }) =>
    resolved({ ...viewPrefab(assemble(doc, id)).json, structure: [] }, prefix),
  );
  const all = (list: string): JsonObject[] => prefabs.flatMap((prefab) => objectsIn(prefab[list]));
  const interactions = all('interactions');
  const options = parts.flatMap(({ doc, id }) => optionsIn(doc, id));
  const logicPaths = options.flatMap(({ type, value }) =>
    type === 'DISPLAY_LOGIC' ? pathsInLogic(app, value) : [],
  );
  const shown = options.map(({ value }) => value ?? null);
  const showsUser =
    JSON.stringify(shown).includes('"ME_PROPERTY"') ||
    logicPaths.some(([first]) =>
      app.profiles.some(({ loginModel }) => loginModel === ownerOf(app, first)?.id),
    );
  return {
    ...arrival,
    service: signInService(session),
    app,
    record,
    nodes: [read.prefab(prefabId), ...own].flatMap((record) =>
      drawnNodesOf(session, record, values, resolved),
    ),
    actions: all('actions'),
    variables: all('variables'),
    interactions,
    paths: pathsIn(app, [shown, logicPaths, [...values.values()], interactions]),
    showsUser,
  };
}
