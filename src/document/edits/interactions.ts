// Edits interactions by node id, and creates the refs that they need.
import type { Catalog } from '../../prefab/catalog';
import { asObject, getIn, type JsonObject, setIn, without } from '../../prefab/common/json';
import { objectsIn } from '../../prefab/fields';
import { type InteractionFields, viewInteraction, viewPrefab } from '../../prefab/views';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { nameNode } from '../ref-names';
import { updateFields } from '../update-fields';

/** What an interaction does: call a node's function or, without a node, run a global interaction. */
export interface Effect {
  readonly name: string;
  readonly nodeId?: Id;
}

/** A page of the application. A builder can give one, and a prefab's source cannot. */
export type PagePlace = { readonly pageId: string; readonly endpointId: string };

export interface OptionPlace {
  readonly nodeId: Id;
  readonly key: string;
}

function update(
  draft: Draft,
  prefabId: Id,
  index: number,
  change: (interaction: InteractionFields) => JsonObject,
): void {
  const path = ['interactions', index];
  updateFields(draft, prefabId, (fields) =>
    setIn(fields, path, change(asObject(getIn(fields, path)))),
  );
}

export function setTrigger(
  draft: Draft,
  prefabId: Id,
  index: number,
  sourceId: Id,
  trigger: string,
): void {
  const name = nameNode(draft, sourceId);
  update(draft, prefabId, index, (interaction) =>
    setIn({ ...interaction, sourceEvent: trigger }, ['ref', 'sourceComponentId'], name),
  );
}

/** Parameters that the new global interaction also takes are kept. */
export function setEffect(
  draft: Draft,
  catalog: Catalog,
  prefabId: Id,
  index: number,
  { name, nodeId }: Effect,
): void {
  const target = nodeId && nameNode(draft, nodeId);
  update(draft, prefabId, index, (interaction) => {
    if (!target && interaction.type === 'Global' && interaction.name === name) return interaction;
    const bare = setIn(
      { ...without(interaction, 'parameters', 'targetOptionName'), name },
      ['ref', 'targetComponentId'],
      target,
    );
    if (target) return { ...bare, type: 'Custom' };
    const takes = catalog.globals.get(name)?.parameters;
    return {
      ...bare,
      type: 'Global',
      parameters: viewInteraction(interaction)
        .parameters.filter(({ parameter }) => takes?.has(parameter))
        .map(({ json }) => json),
    };
  });
}

/** Returns the new interaction's index. */
export function addInteraction(
  draft: Draft,
  catalog: Catalog,
  sourceId: Id,
  trigger: string,
  effect: Effect,
): number {
  const { prefabId } = draft.node(sourceId);
  const index = viewPrefab(draft.prefab(prefabId).fields).interactions.length;
  update(draft, prefabId, index, () => ({ name: effect.name, type: 'Custom' }));
  setTrigger(draft, prefabId, index, sourceId, trigger);
  setEffect(draft, catalog, prefabId, index, effect);
  return index;
}

export function setParameter(
  draft: Draft,
  prefabId: Id,
  index: number,
  parameter: string,
  from: OptionPlace | PagePlace | undefined,
): void {
  const given =
    from &&
    ('pageId' in from
      ? { parameter, ...from, parameters: [] }
      : { parameter, name: from.key, ref: { componentId: nameNode(draft, from.nodeId) } });
  update(draft, prefabId, index, (interaction) => {
    const all = objectsIn(interaction.parameters);
    const place = all.findIndex((each) => each.parameter === parameter);
    return setIn(
      { ...interaction, parameters: all },
      ['parameters', place < 0 ? all.length : place],
      given,
    );
  });
}

export function setResult(
  draft: Draft,
  prefabId: Id,
  index: number,
  to: OptionPlace | undefined,
): void {
  const target = to && nameNode(draft, to.nodeId);
  update(draft, prefabId, index, (interaction) =>
    setIn(setIn(interaction, ['targetOptionName'], to?.key), ['ref', 'targetComponentId'], target),
  );
}
