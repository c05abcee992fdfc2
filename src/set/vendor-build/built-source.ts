// A set's folder as the vendor's build would find it.
import { importCandidates, isRelative } from '../evaluate/resolve-import';
import type { SourceEntry, SourceFile } from '../evaluate/source-types';
import type { ComponentSet, InputFile } from '../files/component-set';
import type { Encoding } from '../files/encodings';
import type { VendorBuild } from './build-version';

export interface BuiltSource {
  readonly build: VendorBuild;
  /** Where `prefabs/` and `package.json` are. Each ends in a slash, unless it is empty. */
  readonly folder: string;
  readonly root: string;
  /** By path: every file, and those that were read as code. */
  readonly inputs: ReadonlyMap<string, InputFile>;
  readonly files: ReadonlyMap<string, SourceFile>;
  readonly encodings: ReadonlyMap<string, Encoding>;
  readonly entries: readonly SourceEntry[];
  /** The set as we read it. */
  readonly set: ComponentSet;
}

export const isTypeScript = (path: string): boolean => /\.tsx?$/.test(path);

/** These files and all that they import, which the build compiles together. */
export function programOf(
  roots: readonly string[],
  files: ReadonlyMap<string, SourceFile>,
): string[] {
  const reached = new Set(roots);
  for (const path of reached) {
    const file = files.get(path);
    for (const { specifier } of file ? importStatementsIn(file) : []) {
      const target =
        isRelative(specifier) && importCandidates(path, specifier).find((each) => files.has(each));
      if (target && isTypeScript(target)) reached.add(target);
    }
  }
  return [...reached];
}

export const rootsOf = (entries: readonly SourceEntry[], role: SourceEntry['role']): string[] =>
  entries
    .filter((entry) => entry.role === role && isTypeScript(entry.path))
    .map(({ path }) => path);

export interface ImportStatement {
  readonly specifier: string;
  /** Where the statement starts, and where its specifier does. */
  readonly start: number;
  readonly at: number;
}

const COMMENT_OR_IMPORT =
  /^[ \t]*(?:\/\*[^]*?\*\/|(?:import\s*|(?:import|export)\b(?:[\w\s,{}*$]|\/\/.*\n)*?\bfrom\s*)['"]([^'"\n]+)['"])/gm;

const statements = new WeakMap<SourceFile, ImportStatement[]>();

/** Includes type imports, which are never resolved when the file runs. */
export function importStatementsIn(file: SourceFile): ImportStatement[] {
  const found =
    statements.get(file) ??
    [...file.text.matchAll(COMMENT_OR_IMPORT)].flatMap(({ 0: whole, 1: specifier, index }) =>
      specifier === undefined
        ? []
        : [{ specifier, start: index, at: index + whole.length - 1 - specifier.length }],
    );
  statements.set(file, found);
  return found;
}
