// Real pop-ups spread plain objects into arrays, which works only where spread was compiled as
// concatenation. Native JavaScript would throw.
import MagicString from 'magic-string';
import { parseCode, visitNodes } from './syntax';

export const SPREAD_NAME = '__spreadable';

/** Passes what is spread into an array through `SPREAD_NAME`, keeping every line where it was. */
export function loosenSpreads(code: string): string {
  if (!code.includes('...')) return code;
  const edited = new MagicString(code);
  visitNodes(parseCode(code), (node) => {
    if (node.type !== 'ArrayExpression') return;
    for (const element of node.elements) {
      if (element?.type !== 'SpreadElement') continue;
      edited
        .appendLeft(element.start + '...'.length, `${SPREAD_NAME}(`)
        .appendLeft(element.end, ')');
    }
  });
  return edited.toString();
}
