// Removes the imports and constants that only the replaced text used.
import type { Statement } from '@babel/types';
import { namesUsedIn } from '../syntax/names';
import { spanOf } from '../../../js/typed-syntax';
import { bare, commentsIn, contains, isFunction, type ParsedFile } from '../syntax/parsed-file';
import { type Edit, lineEnd, lineStart } from './edit';
import { namedIn, namedListOf } from './imports';
import { removeItem } from './lists';
import { removeStatement } from './statements';

/** The names that these edits may leave unused. */
export function possiblyUnusedNames(file: ParsedFile, edits: readonly Edit[]): string[] {
  const cuts = edits.filter(
    ({ start, end }) => !/^('[^']*'|[^a-z]*)$/i.test(file.text.slice(start, end)),
  );
  if (cuts.length === 0) return [];
  const isKept = new Map<string, boolean>();
  for (const { name, node } of namesUsedIn(file))
    isKept.set(name, isKept.get(name) === true || !cuts.some((cut) => contains(cut, spanOf(node))));
  return [...isKept.keys()].filter((name) => !isKept.get(name));
}

/** A statement with a comment on or above it is kept, so that the comment is not lost. */
function hasNoComment(file: ParsedFile, node: Statement): boolean {
  const { start, end } = spanOf(node);
  const lineAbove = lineStart(file.text, Math.max(0, start - 1));
  return (
    commentsIn(file, { start, end: lineEnd(file.text, end) }).length === 0 &&
    !file.comments.some((comment) =>
      contains(
        { start: lineAbove, end: start },
        { start: spanOf(comment).end, end: spanOf(comment).end },
      ),
    )
  );
}

/** Removes the first of these names that the file declares and no longer uses. Functions are kept. */
export function removeUnused(file: ParsedFile, names: readonly string[]): Edit[] {
  const used = new Set(namesUsedIn(file).map(({ name }) => name));
  const isUnused = ({ name }: { name: string }): boolean => names.includes(name) && !used.has(name);
  for (const node of file.program.body) {
    if (node.type === 'ImportDeclaration') {
      const index = namedIn(node).findIndex(({ local }) => isUnused(local));
      const isAllUnused =
        node.specifiers.length > 0 && node.specifiers.every(({ local }) => isUnused(local));
      const hasComments =
        commentsIn(file, { ...spanOf(node), end: lineEnd(file.text, spanOf(node).end) }).length > 0;
      if (isAllUnused && !hasComments) return removeStatement(file, node);
      const edits = index < 0 ? [] : removeItem(namedListOf(file, node), index);
      if (edits.some((edit) => commentsIn(file, edit).length === 0)) return edits;
    } else if (node.type === 'VariableDeclaration' && node.declarations.length === 1) {
      const { id, init } = node.declarations[0] ?? {};
      if (
        id?.type === 'Identifier' &&
        isUnused(id) &&
        init &&
        !isFunction(bare(init)) &&
        hasNoComment(file, node)
      )
        return removeStatement(file, node);
    }
  }
  return [];
}
