import { nodeKind, optionsOf } from '../../prefab/fields';
import { asObject, asText, type JsonObject } from '../../prefab/json';
import { variableText } from '../../prefab/option-types';
import { DEFAULT_APP } from '../../sample-app/default-app';
import { findModel, findPropertyPath, pathLabel } from '../../sample-app/sample-app';
import { sampleAppFor } from '../session/sample-app';
import type { Session } from '../session/session';

function describe(option: JsonObject): string {
  switch (option.type) {
    case 'MODEL':
    case 'MODEL_AND_RELATION':
      return findModel(DEFAULT_APP, option.value)?.label ?? '';
    case 'PROPERTY': {
      const path = findPropertyPath(DEFAULT_APP, asObject(option.value).id ?? option.value);
      return path ? pathLabel(path) : '';
    }
    default:
      return '';
  }
}

/** What tells a node from its like: the data that it is bound to, or else its main text. */
export function summaryOf(node: JsonObject, { setDoc }: Session): string {
  if (nodeKind(node) === 'PARTIAL') {
    const partial = sampleAppFor(setDoc).partials.find(({ id }) => id === node.partialId);
    return partial?.name ?? (asText(node.partialId) || 'Empty slot');
  }
  const options = optionsOf(node);
  const mainText = options.slice(0, 3).find(({ type }) => type === 'VARIABLE');
  return options.map(describe).find(Boolean) ?? variableText(mainText?.value);
}
