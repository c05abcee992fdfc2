import type { DocReader } from '../../../document/doc';
import { boundOption } from '../../../document/popup/bindings';
import type { Id } from '../../../document/records';
import { quote } from '../../../prefab/checks/wording';
import { asObject, asText, type Json, type JsonObject } from '../../../prefab/common/json';
import { optionLabel } from '../../../prefab/fields';
import { componentsIn } from '../../state/wiring-choices';

export const nodeIdNamed = (doc: DocReader, prefabId: Id, name: Json | undefined): Id | undefined =>
  doc.nodesNamed(prefabId, asText(name))[0]?.id;

export function sentenceFor(doc: DocReader, prefabId: Id, interaction: JsonObject): string {
  const { sourceComponentId, targetComponentId } = asObject(interaction.ref);
  const nodes = componentsIn(doc, prefabId);
  const labelOf = (name: Json | undefined): string => {
    const id = nodeIdNamed(doc, prefabId, name);
    return nodes.find((node) => node.id === id)?.label ?? (asText(name) || 'another node');
  };
  const when = `When ${labelOf(sourceComponentId)} fires ${asText(interaction.sourceEvent) || 'a trigger'}`;
  const name = asText(interaction.name);
  if (interaction.type !== 'Global')
    return `${when}, call ${name} on ${labelOf(targetComponentId)}`;
  const key = asText(interaction.targetOptionName);
  const option = boundOption(doc, {
    nodeId: nodeIdNamed(doc, prefabId, targetComponentId) ?? '',
    key,
  });
  return `${when}, run ${name}${key && ` into ${quote(option ? optionLabel(option) : key)} of ${labelOf(targetComponentId)}`}`;
}
