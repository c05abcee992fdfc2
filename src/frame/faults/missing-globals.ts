// Tells when an error comes from a global that the page lacks, and where that could come from.

/** A value that code reads from `window`, and the local name that it gets. */
interface WindowRead {
  readonly path: readonly string[];
  readonly local: string;
}

const MEMBERS = /\bwindow((?:\s*\.\s*[\w$]+)+)/g;
const PATTERNS = /\{([^{}]*)\}\s*=\s*window\b((?:\s*\.\s*[\w$]+)*)/g;

const pathOf = (members: string): string[] => members.match(/[\w$]+/g) ?? [];

function windowReadsIn(source: string): WindowRead[] {
  const direct = Array.from(source.matchAll(MEMBERS), ([, members = '']) => ({
    path: pathOf(members),
    local: '',
  }));
  const spread = [...source.matchAll(PATTERNS)].flatMap(([, names = '', members = '']) =>
    names.split(',').flatMap((each) => {
      const [key, local = key] = pathOf(each);
      return key && local ? [{ path: [...pathOf(members), key], local }] : [];
    }),
  );
  return [...direct, ...spread];
}

/** The shortest start of `path` that is undefined on `window`, if any. */
function missingStart(path: readonly string[]): string[] | undefined {
  let value: unknown = window;
  for (const [index, key] of path.entries()) {
    try {
      value = Reflect.get(Object(value), key);
    } catch {
      // The sandbox throws on access to some globals. They exist, so they are not missing.
      return undefined;
    }
    if (value === undefined) return path.slice(0, index + 1);
  }
  return undefined;
}

const mentions = (text: string, name: string): boolean =>
  name !== '' && text.split(/[^\w$]+/).includes(name);

const FROM_A_SCRIPT =
  'It could come from a script that the application’s pages load, or from the set’s own bundle.';

function adviceOn([global = '', ...members]: readonly string[]): string {
  const owner = ['window', global, ...members.slice(0, -1)].join('.');
  if (members.length > 0)
    return `${owner} has no ${members.at(-1) ?? ''}. ${global === 'MaterialUI' ? 'Check its spelling, and that the set’s bundle exports it from src/index.js.' : 'Check its spelling, and that the script which adds it is loaded.'}`;
  return global === 'MaterialUI'
    ? 'window.MaterialUI is missing: the set’s bundle does not define it. Export Material UI from that bundle under this name, or choose a base set that has it.'
    : `window.${global} is missing. ${FROM_A_SCRIPT}`;
}

/** `line` is the text of the line in `source` that threw the error. */
export function whyMissing(message: string, line: string, source: string): string | undefined {
  const [, bare] =
    /^ReferenceError: (?:Can't find variable: )?([\w$]+)(?: is not defined)?$/.exec(message) ?? [];
  if (bare === 'MaterialUI') return adviceOn([bare]);
  // An undefined name in lower case is far more often a typo than a library.
  if (bare)
    return /^[A-Z$_]|^(google|d3|mapboxgl|moment|gtag)$/.test(bare)
      ? `${bare} is not defined. ${FROM_A_SCRIPT}`
      : undefined;
  if (!/undefined|not a (function|constructor)/.test(message)) return undefined;
  const lacking = windowReadsIn(source).flatMap(({ path, local }) => {
    const missing = missingStart(path);
    return missing ? [{ missing, names: [missing.at(-1) ?? '', local] }] : [];
  });
  const named = (text: string): string[] | undefined =>
    lacking.find(({ names }) => names.some((name) => mentions(text, name)))?.missing;
  const missing = named(message) ?? named(line);
  return missing && adviceOn(missing);
}
