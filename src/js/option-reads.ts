// Which options a component's code reads. Only the spots that name `options` are looked at: parsing
// every component whole would take longer than all other checks together.

export interface OptionRead {
  readonly key: string;
  /** Whether the code says what to use when the option is absent. */
  readonly hasFallback: boolean;
}

function matchingBrace(code: string, from: number, step: 1 | -1): number {
  let depth = 0;
  for (let at = from; at >= 0 && at < code.length; at += step) {
    if (code[at] === '{') depth += step;
    else if (code[at] === '}') depth -= step;
    if (depth === 0) return at;
  }
  return from;
}

const COMMENT_OR_TEXT = /\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\.|(?!\1)[^\\])*\1/g;
const INNERMOST_BRACKETS = /\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g;

/** The keys in a pattern like `{ a, b = 1, c: { d } }`. Nested parts are removed before splitting at commas. */
function readsInPattern(text: string): OptionRead[] {
  let flat = text.slice(1, -1).replace(COMMENT_OR_TEXT, '');
  for (let before = ''; flat !== before; flat = flat.replace(INNERMOST_BRACKETS, '')) before = flat;
  return flat.split(',').flatMap((property) => {
    const [, key] = /^\s*([A-Za-z_$][\w$]*)\s*(?:$|[:=])/.exec(property) ?? [];
    return key ? [{ key, hasFallback: property.includes('=') }] : [];
  });
}

/** `options.key`, `{ … } = options`, and in styles `({ options: { … } }) =>`. */
const USE =
  /options(?<![\w$.'"-]options)(?:\??\.([A-Za-z_$][\w$]*)(\s*(?:\(|\|\||\?\?))?|\s*:\s*(\{)|(?=\s*[;,\n]))/g;

const isCommentedOut = (code: string, at: number): boolean =>
  /^\s*(\/\/|\/?\*)/.test(code.slice(code.lastIndexOf('\n', at) + 1, at));

export function optionReadsIn(code: string): OptionRead[] {
  // If the code declares its own `options` variable, `options.x` may not be an option.
  const isShadowed = /\b(const|let|var) options\b/.test(code);
  const reads: OptionRead[] = [];
  for (const { 0: text, 1: member, 2: after, 3: brace, index } of code.matchAll(USE)) {
    if (isCommentedOut(code, index)) continue;
    if (member !== undefined) {
      const isList = member === 'length' || after?.endsWith('(');
      if (!isShadowed && !isList) reads.push({ key: member, hasFallback: after !== undefined });
    } else if (brace) {
      const start = index + text.length - 1;
      const end = matchingBrace(code, start, 1) + 1;
      const isParameter = /^[^()]*\)\s*=>/.test(code.slice(end, end + 200));
      if (isParameter) reads.push(...readsInPattern(code.slice(start, end)));
    } else {
      const end = /\}\s*=\s*$/.exec(code.slice(Math.max(0, index - 40), index));
      const close = end ? index - end[0].length : -1;
      if (end) reads.push(...readsInPattern(code.slice(matchingBrace(code, close, -1), close + 1)));
    }
  }
  return reads;
}
