import type { Statement } from '@babel/types';
import { spanOf } from '../../../js/typed-syntax';
import { contains, type ParsedFile, type Site } from '../syntax/parsed-file';
import { type Edit, insertAt, lineEnd, lineStart, statement } from './edit';

/** Puts a statement above the top-level one that holds a site, and above that one's comments. */
export function declareAbove({ file, node }: Site, code: string): Edit[] {
  const { body } = file.program;
  const index = body.findIndex((each) => contains(spanOf(each), spanOf(node)));
  const previous = body[index - 1];
  return previous
    ? [insertAt(file, lineEnd(file.text, spanOf(previous).end), '\n\n', statement(code))]
    : [insertAt(file, 0, statement(code), '\n\n')];
}

export function removeStatement(file: ParsedFile, node: Statement): Edit[] {
  const { text } = file;
  const { start: first, end: last } = spanOf(node);
  const start = lineStart(text, first);
  const end = Math.min(lineEnd(text, last) + 1, text.length);
  if (`${text.slice(start, first)}${text.slice(last, end)}`.trim() !== '')
    return [{ file, start: first, end: last, pieces: [] }];
  const leavesTwoGaps = text[end] === '\n' && (start === 0 || text[start - 2] === '\n');
  return [{ file, start, end: leavesTwoGaps ? end + 1 : end, pieces: [] }];
}
