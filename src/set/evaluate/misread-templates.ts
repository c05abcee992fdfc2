// Version 26 of the vendor's build looks for a component's functions and triggers by parsing its
// JSX as plain TypeScript. That parser takes `className={join(`${a} ${b}`)}` for an object with a
// method `join`, finds no parameter in the literal, and skips its opening. Its closing backtick
// then opens a literal, so from there on code and template text trade places.
//
// This is a model of the parser's recovery from errors, not a copy. A test holds the two together.
import type { Program } from 'acorn';
import { visitNodes } from '../../js/syntax';

/** Code that the build takes for text, because of the literal that starts at `cause`. */
export interface MisreadSpan {
  readonly start: number;
  readonly end: number;
  readonly cause: number;
}

/** Text that the parser may read as `{ method(`. It skips a `name ?` or `name =>` before the method. */
const METHOD_START = /\{\s*(?:[\w$]+\s*(?:\?|=>)\s*)?[\w$]+\s*\(/y;
/** Text that the parser may read as parameters. A dot, an operator or another call ends them harmlessly. */
const PARAMETERS = /(?:[\w$\s,?[\]}]|\{(?:\s*[\w$]+\s*:)?|\.{3}|'[^'\n]*'|"[^"\n]*"|`[^`$]*`)*/y;
/** A literal without `${` is a single token, and so is skipped whole. */
const LITERAL_OPENING = /`(?:\\[^]|\$(?!\{)|[^\\`$])*\$\{/y;

const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^\\`$])*/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
/** A string that is not closed ends with its line, and so does a regular expression. */
const STRING = /(['"])(?:\\[^]|(?!\1).)*\1?/y;
const REGULAR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\n])*\]|[^/\n])*\/?/y;

/** Where a match that starts at `start` ends. */
function endOf(pattern: RegExp, source: string, start: number | undefined): number | undefined {
  if (start === undefined) return undefined;
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

/** Whether the parser wants a value next. `/>` is two operators, unless it follows a tag's name. */
const wantsValue = (before: string): boolean =>
  /[-+*/(=?>&|]\s*$/.test(before) && !/(?:<\/[\w$.]*|<[\w$.]+\s*\/)>\s*$/.test(before);

/** Whether a `{` after this text opens an object. Otherwise it opens a block, where calls are calls. */
function opensObject(before: string): boolean {
  const attribute = /(?:((?:<[\w$.]*>\s*)*<[\w$.]+)\s+)?([\w$-]+)=$/.exec(before);
  if (!attribute) return wantsValue(before);
  // `name={` is an assignment if what stands before the `=` can be assigned to.
  const [, tags, name = ''] = attribute;
  const beforeTags = before.slice(0, attribute.index).trimEnd();
  // `(<Tag name` is assignable, since the parser adds the missing bracket. `shown && (<Tag name` is not.
  if (tags && beforeTags.endsWith('(')) return !/(?:&&|\|\|)\s*\($/.test(beforeTags);
  // A subtraction is not assignable, nor is a cast: `<Tag name` where a value or a statement may start.
  const isCast = tags && (wantsValue(beforeTags) || /(?:\breturn|[:}])$/.test(beforeTags));
  return !isCast && !name.includes('-');
}

/** The starts of the literals whose opening the parser skips, if it gets to them in code. */
function skippedLiterals(source: string, syntax: Program): Set<number> {
  const starts = new Set<number>();
  visitNodes(syntax, ({ type, start, end }) => {
    // acorn has no types for JSX.
    if (type.startsWith('JSXExpressionContainer')) {
      const literal = endOf(PARAMETERS, source, endOf(METHOD_START, source, start));
      if (literal && endOf(LITERAL_OPENING, source, literal) && opensObject(source.slice(0, start)))
        starts.add(literal);
    }
    // Only enter nodes that contain a template literal, which few do.
    return source.slice(start, end).includes('`');
  });
  return starts;
}

/**
 * Scans from the first skipped literal as the build does, and returns the spans that it takes for template
 * text. A backtick in a comment or a string can bring the build back in sync.
 */
export function misreadSpans(source: string, syntax: Program): MisreadSpan[] {
  const skipped = skippedLiterals(source, syntax);
  const spans: MisreadSpan[] = [];
  const openBraces: ('{' | '${')[] = [];
  let cause = Math.min(...skipped);
  let followsValue = false;
  for (let at = cause; at < source.length;) {
    const char = source.charAt(at);
    const afterComment = endOf(COMMENT, source, at);
    if (afterComment) at = afterComment;
    else if (skipped.has(at)) {
      cause = at;
      at = endOf(LITERAL_OPENING, source, at) ?? at + 1;
    } else if (char === '`' || (char === '}' && openBraces.pop() === '${')) {
      const end = endOf(TEMPLATE_TEXT, source, at + 1) ?? source.length;
      spans.push({ start: at, end, cause });
      followsValue = source[end] === '`';
      if (!followsValue) openBraces.push('${');
      at = end + (followsValue ? 1 : 2);
    } else {
      if (char === '{') openBraces.push('{');
      const afterToken: number | undefined = endOf(
        char === '/' && !followsValue ? REGULAR_EXPRESSION : STRING,
        source,
        at,
      );
      if (/\S/.test(char)) followsValue = afterToken !== undefined || /[\w$)\]]/.test(char);
      at = afterToken ?? at + 1;
    }
  }
  return spans;
}
