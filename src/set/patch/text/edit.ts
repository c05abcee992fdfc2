// A change to source, as the few spans that it replaces.
import { type Span, spanOf } from '../../../js/typed-syntax';
import { commentsIn, type ParsedFile, type Site } from '../syntax/parsed-file';

/** Code that is formatted for the place where it is inserted. It may name symbols by their marks. */
export interface Code {
  readonly code: string;
  /** A fragment is not complete syntax, so only its quotes can be adapted. */
  readonly kind: 'expression' | 'property' | 'statement' | 'fragment';
  /** For the author's own text that is being moved: its original indentation. */
  readonly originalIndent?: string;
}

/** A plain string is inserted without formatting. */
export type Piece = string | Code;

export interface Edit extends Span {
  readonly file: ParsedFile;
  readonly pieces: readonly Piece[];
}

export interface Patch {
  readonly edits: readonly Edit[];
  /** Whole files by path, as code to lay out. Null deletes one. */
  readonly files?: ReadonlyMap<string, string | null>;
}

export const expression = (code: string): Code => ({ code, kind: 'expression' });
export const property = (code: string): Code => ({ code, kind: 'property' });
export const statement = (code: string): Code => ({ code, kind: 'statement' });

export const fragment = (code: string): Code => ({ code, kind: 'fragment' });

export const textOfPiece = (piece: Piece): string =>
  typeof piece === 'string' ? piece : piece.code;

export const lineStart = (text: string, at: number): number =>
  at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

export const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? '';

export const startsLine = (text: string, at: number): boolean =>
  text.slice(lineStart(text, at), at).trim() === '';

export const insertAt = (file: ParsedFile, at: number, ...pieces: Piece[]): Edit => ({
  file,
  start: at,
  end: at,
  pieces,
});

/** Replaces a span. Comments in it that the new text lacks move to the lines above, so that none is lost. */
export function replaceSpan(file: ParsedFile, span: Span, ...pieces: Piece[]): Edit[] {
  const { text } = file;
  const written = pieces.map(textOfPiece).join('');
  const displaced = commentsIn(file, span)
    .map((comment) => text.slice(spanOf(comment).start, spanOf(comment).end))
    .filter((comment) => !written.includes(comment))
    .map((comment) => `${indentAt(text, span.start)}${comment}\n`);
  const edit = { file, ...span, pieces };
  return displaced.length > 0
    ? [insertAt(file, lineStart(text, span.start), ...displaced), edit]
    : [edit];
}

export const replace = ({ file, node }: Site, code: string): Edit[] =>
  replaceSpan(file, spanOf(node), expression(code));

/** Shifts all lines but the first. Lines inside a template literal are part of its text, and stay. */
export function reindent(code: string, from: string, to: string): string {
  let isInTemplate = false;
  return code
    .split('\n')
    .map((line, index) => {
      const stays = index === 0 || isInTemplate || line === '' || !line.startsWith(from);
      const marks = line.replace(/\\.|'[^'`]*'|(?<!:)\/\/.*/g, '').split('`').length - 1;
      isInTemplate = isInTemplate !== (marks % 2 === 1);
      return stays ? line : to + line.slice(from.length);
    })
    .join('\n');
}
