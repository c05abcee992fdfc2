// What stops the vendor's build in a classic file that we can read. That build puts `return` before the file's
// text, and passes each doc comment in a component to a tool that needs all its tags.
import type { AnyNode, Comment } from 'acorn';
import { visitNodes } from '../../js/syntax';
import { type FileFix, type FileProblem, lineAt, refusal } from '../../prefab/checks/file-problem';
import type { ClassicFile } from './classic';
import { calledName } from './component-facts';
import type { SourceFile } from './source-types';

/** A fix that moves the leading comments to just inside the first brace. */
function fixByMovingComments(text: string, expression: AnyNode): FileFix | undefined {
  let brace: number | undefined;
  visitNodes(expression, ({ type, start }) => {
    if (type === 'ObjectExpression' || type === 'BlockStatement') brace ??= start + 1;
    return brace === undefined;
  });
  if (brace === undefined) return undefined;
  const indent = /^\n([ \t]+)/.exec(text.slice(brace))?.[1];
  const comments = `\n${text.slice(0, expression.start).trim()}`.replace(
    /\n(?=.)/g,
    `\n${indent ?? ''}`,
  );
  return {
    label: 'Move it inside',
    edits: [
      { start: 0, end: expression.start, text: '' },
      { start: brace, end: brace, text: indent === undefined ? `${comments}\n` : comments },
    ],
  };
}

function refusalAboveExpression(
  { path, text }: SourceFile,
  { syntax, expression }: ClassicFile,
  isComponent: boolean,
): FileProblem | undefined {
  const ofModule = syntax.body.find(({ type }) => /^(Import|Export)/.test(type));
  if (ofModule) {
    const advice = isComponent
      ? 'Components cannot import or export. List an npm package under dependencies, or put your own code in bundle.js.'
      : 'A classic prefab cannot import or export. Put the code inside its function, or write it as TypeScript with the SDK.';
    return refusal(path, lineAt(text, ofModule.start), advice);
  }
  const [first = expression] = syntax.body;
  if (first !== expression)
    return refusal(
      path,
      lineAt(text, first.start),
      'The vendor’s build takes this file only as one expression. Move this statement inside its function.',
    );
  const above = text.slice(0, expression.start);
  return above.trimStart().includes('\n')
    ? refusal(
        path,
        lineAt(text, above.search(/\S/)),
        'The vendor’s build finds nothing in a file that starts with a comment. Move the comment inside the code.',
        fixByMovingComments(text, expression),
      )
    : undefined;
}

function isRefusedDoc(text: string, { type, value, start, end }: Comment): boolean {
  const isAboveCode =
    text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '' &&
    !/^\s*[})\],;.:?]/.test(text.slice(end, end + 200));
  const needed = [
    /@(name|function|func|method|callback|typedef)[ \t]+\S/,
    /@(param|arg|argument)\s+\{/,
    /@returns?\s+\{/,
  ];
  const isWhole =
    needed.every((tag) => tag.test(value)) && !/@(param|returns?)\s+[^\s{]/.test(value);
  return type === 'Block' && value.startsWith('*') && isAboveCode && !isWhole;
}

function componentRefusals(
  { path, text }: SourceFile,
  { syntax, comments }: ClassicFile,
): FileProblem[] {
  const found = comments
    .filter((comment) => isRefusedDoc(text, comment))
    .map(({ start }) =>
      refusal(
        path,
        lineAt(text, start),
        'The vendor’s build stops at a /** comment that lacks a @name, a typed @param or a typed @returns. Add those, or start it with /*.',
        { label: 'Start it with /*', edits: [{ start, end: start + '/**'.length, text: '/*' }] },
      ),
    );
  if (/(defineFunction|triggerEvent)\(\s*\)/.test(text))
    visitNodes(syntax, (node) => {
      const name = node.type === 'CallExpression' && !node.arguments[0] && calledName(node.callee);
      if (name === 'defineFunction' || name === 'triggerEvent')
        found.push(
          refusal(path, lineAt(text, node.start), `The vendor’s build needs a name in ${name}().`),
        );
    });
  return found;
}

export function classicRefusals(
  file: SourceFile,
  classic: ClassicFile,
  isComponent: boolean,
): FileProblem[] {
  const above = refusalAboveExpression(file, classic, isComponent);
  return [...(above ? [above] : []), ...(isComponent ? componentRefusals(file, classic) : [])];
}
