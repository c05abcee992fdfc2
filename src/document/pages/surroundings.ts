// What a pop-up is told about the place where its prefab is dropped.
import { seededId } from '../../prefab/common/ids';
import { asText, type Json, type JsonObject, jsonSchema } from '../../prefab/common/json';
import { nodeLabel, optionsOf, walkNodes } from '../../prefab/fields';
import { isModelOption, modelIdIn } from '../../prefab/option-types';
import { viewPrefab } from '../../prefab/views';
import { dropTarget } from '../../sample-app/edits';
import { namesById, type SampleApp, type Staged, stagedSchema } from '../../sample-app/sample-app';
import type { DocReader } from '../doc';
import type { Id, NodeRecord } from '../records';
import { dropIdOf, type PageDrop, type Surroundings } from '../test-page';
import { selfAndAncestors } from '../tree';
import { nodeKeysOf } from './dropped';

const valuesOfType = ({ fields }: NodeRecord, fits: (option: JsonObject) => boolean): string[] =>
  optionsOf(fields)
    .filter(fits)
    .map(({ value }) => modelIdIn(value))
    .filter(Boolean);

/** The nearest model, and the nearest node that runs one of the application's actions. */
export function surroundingsIn(
  doc: DocReader,
  parentId: Id,
  app: SampleApp,
  drops: readonly PageDrop[],
): Surroundings {
  const lineage = selfAndAncestors(doc, parentId);
  const [modelId] = lineage.flatMap((node) => valuesOfType(node, isModelOption));
  const [form] = lineage.flatMap((node) =>
    valuesOfType(node, ({ type }) => type === 'ACTION_JS')
      .filter((actionId) => app.actions.some(({ id }) => id === actionId))
      .map((actionId) => ({
        name: drops.find(({ id }) => id === dropIdOf(node.id))?.prefab ?? nodeLabel(node.fields),
        actionId,
      })),
  );
  return { modelId: modelId ?? dropTarget(app).page?.modelId, form };
}

/**
 * A pop-up makes new ids each time it runs. This replaces them with ids derived from the drop's, so that
 * whatever refers to its models, actions and nodes still finds them when it is dropped again.
 */
export function withStableIds(
  dropId: string,
  app: SampleApp,
  { prefab, staged }: { readonly prefab: Json; readonly staged: Staged },
): { prefab: Json; staged: Staged } {
  const existing = namesById(app);
  const keys = nodeKeysOf(prefab);
  const made = [
    ...staged.models.flatMap(({ id, name, properties }) => [
      [id, 'model', name],
      ...properties.map((property) => [property.id, 'property', name, property.name]),
    ]),
    ...staged.actions.flatMap(({ id, variables }, index) => [
      [id, 'action', String(index)],
      ...variables.map((each, place) => [
        each.id,
        'variable',
        String(index),
        each.propertyId ?? String(place),
      ]),
    ]),
    ...Array.from(walkNodes(viewPrefab(prefab).structure), ({ id }, index) => [
      asText(id),
      'node',
      keys[index] ?? '',
    ]),
  ];
  const taken = new Set<string>();
  const lasting = new Map(
    made
      .filter(([id = '']) => !existing.has(id))
      .map(([id, ...parts]) => {
        // Two variables can be for one property.
        let next = seededId(dropId, ...parts);
        while (taken.has(next)) next = seededId(next);
        taken.add(next);
        return [id, next];
      }),
  );
  const renewed = (value: object | Json): unknown =>
    JSON.parse(JSON.stringify(value).replace(/[\da-f]{32}/g, (id) => lasting.get(id) ?? id));
  return { prefab: jsonSchema.parse(renewed(prefab)), staged: stagedSchema.parse(renewed(staged)) };
}
