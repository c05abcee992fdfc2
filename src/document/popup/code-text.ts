// Writing code as text. Whatever a user typed goes through `literal` or `attribute`.
import { camelCase, uniqueName } from '../../prefab/common/names';

export type Lines = readonly (string | false | undefined | Lines)[];

export const flat = (lines: Lines): string[] =>
  lines.flatMap((line) => (typeof line === 'string' ? [line] : line ? flat(line) : []));

export const indented = (...lines: Lines): string[] =>
  flat(lines).map((line) => line && `  ${line}`);

/** The parts that have any lines, with an empty line between them. */
export const paragraphs = (...parts: Lines[]): string[] =>
  parts
    .map(flat)
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 ? ['', ...part] : part));

export function literal(text: string): string {
  const escaped = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16)}`,
  );
  return /['"]/.test(text) ? escaped : `'${escaped.slice(1, -1)}'`;
}

export const attribute = (name: string, text: string): string =>
  /^[\p{L}\p{N} .,:;!?()'/-]*$/u.test(text) ? `${name}="${text}"` : `${name}={${literal(text)}}`;

const MAX_COLUMNS = 72;

/** An element without children, on one line if that is short. */
export function element(name: string, ...props: Lines): string[] {
  const line = `<${name} ${flat(props).join(' ')} />`;
  return line.length <= MAX_COLUMNS ? [line] : [`<${name}`, ...indented(props), '/>'];
}

const RESERVED = `
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`
  .trim()
  .split(/\s+/);

/** Hands out variable names that differ from each other, and from `taken`. */
export function namer(taken: readonly string[]): (preferred: string, fallback: string) => string {
  const used = [...RESERVED, ...taken];
  return (preferred, fallback) => {
    const base =
      camelCase(preferred)
        .replace(/^\d+/, '')
        .slice(0, 30)
        .replace(/^./, (first) => first.toLowerCase()) || fallback;
    // A name that starts like a setter or a hook would be taken for one.
    const name = uniqueName(/^(set|use)[A-Z\d]/.test(base) ? fallback : base, used);
    used.push(name);
    return name;
  };
}
