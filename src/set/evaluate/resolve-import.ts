const ENDINGS = ['.ts', '.tsx', '', '.js', '.jsx', '.json', '/index.ts', '/index.tsx', '/index.js'];

/** Resolves `.` and `..`. A path that climbs above its start keeps its leading `..`. */
export function normalizePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize('NFC').split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The paths that a relative import may mean, in TypeScript's order of preference. */
export function importCandidates(importer: string, specifier: string): string[] {
  const base = normalizePath(`${importer}/../${specifier}`);
  const typed = /\.jsx?$/.test(base)
    ? ['.ts', '.tsx'].map((ending) => base.replace(/\.jsx?$/, ending))
    : [];
  return [...typed, ...ENDINGS.map((ending) => (base === '' ? ending.slice(1) : base + ending))];
}

/** The relative imports of a file, including type imports. Found by a pattern, without parsing. */
export function importsIn(text: string): string[] {
  return Array.from(
    text.matchAll(/(?:from|import|require\() ?['"](\.[^'"]*)['"]/g),
    ([, specifier = '']) => specifier,
  );
}
