// A prefab as it is played. Each ref becomes its own name, which keeps messages readable.
import { assemble } from '../../../document/convert';
import type { DocReader } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import type { DrawnNode } from '../../../frame/messages/canvas-messages';
import type { PlayEvent } from '../../../frame/messages/play-messages';
import {
  asObject,
  isList,
  isObject,
  type Json,
  type JsonObject,
} from '../../../prefab/common/json';
import { objectsIn, optionsOf } from '../../../prefab/fields';
import { holdsTemplates } from '../../../prefab/option-types';
import { resolvePrefab } from '../../../prefab/resolve';
import { type InteractionFields, viewPrefab } from '../../../prefab/views';
import type { Wiring } from '../../../sample-app/backend/actions';
import { findPropertyPath, type SampleApp, withStaged } from '../../../sample-app/sample-app';
import type { PlayRun } from '../../state/mode';
import { sampleAppOf } from '../../state/sample-app';
import { drawnNodesOf, partialContent } from '../canvas/drawn-nodes';
import { standInsFor } from './stand-ins';

export interface Played extends Wiring {
  readonly app: SampleApp;
  readonly nodes: DrawnNode[];
  readonly interactions: readonly InteractionFields[];
  /** The property paths that it shows, which its queries must fetch. */
  readonly paths: readonly (readonly string[])[];
  /** Hears of all that happens in it. */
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

const valuesIn = (doc: DocReader, prefabId: Id): Json =>
  descendantsOf(doc, prefabId).flatMap(({ fields }) =>
    optionsOf(fields).flatMap((option) => (holdsTemplates(option) ? [] : [option.value ?? null])),
  );

export function playedFrom(
  { session, prefabId }: Pick<PlayRun, 'session' | 'prefabId'>,
  record: Played['record'],
): Played {
  const { read } = session.doc;
  const { values, staged } = standInsFor(session, prefabId);
  const app =
    staged.actions.length > 0 ? withStaged(sampleAppOf(session), staged) : sampleAppOf(session);
  const own = descendantsOf(read, prefabId);
  // What a Partial shows has wiring of its own, under names that start with the Partial's id.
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
  return {
    app,
    record,
    nodes: [read.prefab(prefabId), ...own].flatMap((record) =>
      drawnNodesOf(session, record, values, resolved),
    ),
    actions: all('actions'),
    variables: all('variables'),
    interactions,
    paths: pathsIn(app, [
      ...parts.map(({ doc, id }) => valuesIn(doc, id)),
      [...values.values()],
      interactions,
    ]),
  };
}
