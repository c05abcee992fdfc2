// Rewrites a file so that running it tells a `Recorder` where each object came from.
import type { Node } from '@babel/types';
import { spanOf, walk } from '../../../js/typed-syntax';
import { keyOf, type ParsedFile, type Site } from '../syntax/parsed-file';

export const RECORDER_NAME = '__record';

const isMapping = (callee: Node): boolean =>
  callee.type === 'MemberExpression' &&
  callee.property.type === 'Identifier' &&
  ['map', 'flatMap'].includes(callee.property.name);

/** Line numbers are kept. The added code identifies a site by `id` and by its index in `sites`. */
export function instrument(file: ParsedFile, id: number): { text: string; sites: Site[] } {
  const sites: Site[] = [];
  const insertions: { at: number; order: number; text: string }[] = [];
  const wrap = (method: string, node: Node, wrapped: Node = node): void => {
    const index = sites.push({ file, node }) - 1;
    const { start, end } = spanOf(wrapped);
    insertions.push(
      { at: start, order: index, text: ` ${RECORDER_NAME}.${method}(${id},${index},` },
      { at: end, order: -1, text: ')' },
    );
  };
  walk(file.program, (node) => {
    // A pop-up is never run here.
    if (node.type.startsWith('JSX') || keyOf(node) === 'beforeCreate') return false;
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') wrap('literal', node);
    else if (node.type === 'SpreadElement') wrap('spread', node, node.argument);
    else if (node.type === 'CallExpression') {
      const { callee } = node;
      if (callee.type !== 'Identifier') wrap('result', node);
      else if (callee.name !== 'require') wrap('callee', node, callee);
      const [body] = node.arguments;
      if (isMapping(callee) && body?.type === 'ArrowFunctionExpression') wrap('loop', body);
    }
    return true;
  });
  insertions.sort((a, b) => a.at - b.at || a.order - b.order);
  let position = 0;
  const parts = insertions.map(({ at, text }) => file.text.slice(position, (position = at)) + text);
  return { text: parts.join('') + file.text.slice(position), sites };
}
