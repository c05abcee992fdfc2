import { createScanner, printParseErrorCode, stripComments, visit } from 'jsonc-parser';
import { type Json, jsonSchema } from '../../prefab/common/json';
import { READ_LIMITS } from '../../prefab/common/limits';
import { ReadError } from './component-set';

const CAUSES = new Map([
  ['PropertyNameExpected', 'a key in double quotes is expected here'],
  ['ValueExpected', 'a value is expected here'],
  ['ColonExpected', 'a colon is missing'],
  ['CommaExpected', 'a comma is missing'],
  ['CloseBraceExpected', 'a closing } is missing'],
  ['CloseBracketExpected', 'a closing ] is missing'],
  ['EndOfFileExpected', 'there is more text after the end of the JSON'],
  ['UnexpectedEndOfString', 'a closing quote is missing'],
  ['InvalidSymbol', 'this is not JSON; keys and text need straight double quotes'],
  ['InvalidEscapeCharacter', 'a backslash starts an escape that JSON does not have'],
  ['InvalidCharacter', 'text holds a raw control character, such as a tab'],
]);

function placeIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}

/** Strips the Markdown fence around text copied from a chat or a README. Line numbers are kept. */
export function withoutCodeFence(text: string): string {
  return /^\s*```/.test(text)
    ? text
        .replace(/```\w*/, '')
        .trimEnd()
        .replace(/```$/, '')
    : text;
}

function tooDeep(name: string): ReadError {
  return new ReadError(name, `it is nested more than ${READ_LIMITS.nesting} levels deep.`);
}

/** Throws at the first syntax error, with its position. Comments and trailing commas are allowed. */
function assertWellFormed(name: string, text: string): void {
  let depth = 0;
  const open = (): void => {
    if (++depth > READ_LIMITS.nesting) throw tooDeep(name);
  };
  const close = (): void => {
    depth--;
  };
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onError: (code, offset, length) => {
        const endsEarly =
          depth > 0 &&
          offset + length >= text.trimEnd().length &&
          !/[\]}]\s*$/.test(text.slice(offset));
        const cause = endsEarly
          ? 'it ends in the middle of the JSON, as if it was cut off'
          : (CAUSES.get(printParseErrorCode(code)) ?? 'this is not valid JSON');
        throw new ReadError(name, `${cause}.`, placeIn(text, offset));
      },
    },
    { allowTrailingComma: true },
  );
}

function withoutTrailingCommas(text: string): string {
  const scanner = createScanner(text, true);
  const pieces: string[] = [];
  let start = 0;
  let comma = -1;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const token = text.charAt(offset);
    if (comma >= 0 && (token === ']' || token === '}')) {
      pieces.push(text.slice(start, comma));
      start = comma + 1;
    }
    comma = token === ',' ? offset : -1;
  }
  return pieces.join('') + text.slice(start);
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}

/** Parses JSON, allowing comments and trailing commas. `name` starts the message of an error. */
export function parseJson(name: string, written: string): Json {
  const text = withoutCodeFence(written);
  if (text.trim() === '') throw new ReadError(name, 'it is empty.');
  if (/^\s*</.test(text)) {
    throw new ReadError(
      name,
      'it holds a web page, not JSON. A download may have saved an error page.',
    );
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    assertWellFormed(name, text);
    // Still through `JSON.parse`, which keeps a `__proto__` key as plain data.
    value = JSON.parse(withoutTrailingCommas(stripComments(text)));
  }
  if (isDeeperThan(value, READ_LIMITS.nesting)) throw tooDeep(name);
  return jsonSchema.parse(value);
}
