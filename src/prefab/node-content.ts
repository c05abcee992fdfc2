import { categoryIndexOf, nodeLabel, optionsOf } from './fields';
import { configurationOf, variableText } from './option-types';
import { type NodeFields, viewOption } from './views';

const MAX_LENGTH = 60;

/** A bit of the text that a node shows, to tell it from others of its kind. Empty if it has none. */
export function contentOf(node: NodeFields): string {
  for (const option of optionsOf(node)) {
    if (option.type !== 'VARIABLE' && option.type !== 'TEXT') continue;
    const text = variableText(option.value).trim();
    const { as, condition } = configurationOf(option);
    // Sizes, test ids and messages are text too, but they are in a category or have a condition.
    const isContent =
      /^[^\d#]/.test(text) &&
      text !== nodeLabel(node) &&
      as !== 'UNIT' &&
      (option.type === 'VARIABLE' || condition === undefined) &&
      categoryIndexOf(node, viewOption(option).key) < 0;
    if (isContent) return text.slice(0, MAX_LENGTH).replace(/\s+/g, ' ');
  }
  return '';
}
