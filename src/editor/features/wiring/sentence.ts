import type { DocReader } from '../../../document/doc';
import { boundOption } from '../../../document/popup/bindings';
import type { Id } from '../../../document/records';
import { asText, type Json } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { optionLabel } from '../../../prefab/fields';
import { type InteractionFields, viewInteraction } from '../../../prefab/views';
import { componentsIn } from '../../state/wiring-choices';

export const nodeIdNamed = (doc: DocReader, prefabId: Id, name: Json | undefined): Id | undefined =>
  doc.nodesNamed(prefabId, asText(name))[0]?.id;

export function sentenceFor(doc: DocReader, prefabId: Id, interaction: InteractionFields): string {
  const { name, sourceEvent, targetOptionName: key, ref } = viewInteraction(interaction);
  const { sourceComponentId, targetComponentId } = ref;
  const nodes = componentsIn(doc, prefabId);
  const labelOf = (refName: string): string => {
    const id = nodeIdNamed(doc, prefabId, refName);
    return nodes.find((node) => node.id === id)?.label ?? (refName || 'another node');
  };
  const when = `When ${labelOf(sourceComponentId)} fires ${sourceEvent || 'a trigger'}`;

  if (interaction.type !== 'Global')
    return `${when}, call ${name} on ${labelOf(targetComponentId)}`;

  const option = boundOption(doc, {
    nodeId: nodeIdNamed(doc, prefabId, targetComponentId) ?? '',
    key,
  });
  return `${when}, run ${name}${key && ` into ${quote(option ? optionLabel(option) : key)} of ${labelOf(targetComponentId)}`}`;
}
