import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import type { FileProblem } from '../../prefab/checks/file-problem';
import { importCandidates, importsIn, normalizePath } from '../../set/evaluate/resolve-import';
import type { SourceEvaluator } from '../../set/evaluate/source-types';
import { type ComponentSet, type InputFile, ReadError } from '../../set/files/component-set';
import { decodeFile } from '../../set/files/decode-text';
import type { LegacyEncoding } from '../../set/files/encodings';
import { isCodeFile, type SetSource } from '../../set/files/set-source';
import { readLoose, readSet } from '../../set/read/read-set';
import { evaluateLocally } from './evaluate-locally';
import { readWorkspace, type Workspace } from './read-workspace';
import { filesAt, inputOf } from './walk-folder';

/** The flags of every command that reads a set. */
export interface ReadFlags {
  readonly encoding?: LegacyEncoding;
}

export interface OpenedSet extends ComponentSet {
  /** Present for a workspace file. */
  readonly workspace?: Workspace;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** A source file and all that it imports. */
function withImports(path: string, found = new Set<string>()): string[] {
  found.add(path);
  for (const specifier of importsIn(readFileSync(path, 'utf8'))) {
    const target = importCandidates(path, specifier).find(isFile);
    if (target !== undefined && !found.has(target)) withImports(target, found);
  }
  return [...found];
}

const plainPath = (path: string): string => normalizePath(path.replaceAll(sep, '/'));

/** One source file with its imports, as if they were a set's source. */
export function looseSourceAt(path: string): SetSource {
  const files = withImports(plainPath(path)).map((each) => ({
    path: each,
    ...decodeFile(each, readFileSync(each)),
  }));
  return { folder: plainPath(path).replace(/(prefabs\/(partials\/)?)?[^/]*$/, ''), files };
}

/** Finding each pop-up as its author wrote it takes time, so that is done only when asked for. */
export async function openPath(
  path: string,
  keepsPopupSources = false,
  encoding?: LegacyEncoding,
): Promise<OpenedSet> {
  const evaluate: SourceEvaluator = (request) => evaluateLocally(request, keepsPopupSources);
  const inputsAt = (diskPath: string, name: string): InputFile[] =>
    filesAt(diskPath, name).map((file) => inputOf(file, encoding));
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new ReadError(path, 'there is no such file or folder.');
  if (stats.isFile() && isCodeFile(path)) {
    const files = withImports(plainPath(path)).flatMap((each) => inputsAt(each, each));
    return readLoose(path, files.slice(0, 1), evaluate, files.slice(1));
  }
  return (
    (stats.isFile() ? readWorkspace(path, encoding) : undefined) ??
    readSet(path, inputsAt(path, basename(resolve(path))), evaluate)
  );
}

/** Where on disk a prefab's `file` is, for the path that was opened. */
export function diskPathOf(path: string, file: string): string {
  return statSync(path).isFile() ? resolve(path) : resolve(path, file);
}

export const brokenPrefabFileIn = ({ fileProblems }: ComponentSet): FileProblem | undefined =>
  fileProblems.find(
    ({ rule, file }) =>
      rule === 'broken-file' && !/(^|\/)(components|interactions|styles)\/[^/]+$/.test(file),
  );
