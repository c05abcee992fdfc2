import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { type ComponentSet, type InputFile, ReadError } from '../component-set/component-set';
import { isIgnoredName } from '../component-set/paths';
import { readLoose, readSet } from '../component-set/read-set';
import { isCodeFile } from '../component-set/set-source';
import { importCandidates, importsIn, normalizePath } from '../source/resolve-import';
import { evaluateHere } from './evaluate-here';
import type { SourceEvaluator } from '../source/source-types';

function listFiles(diskPath: string, path: string, mayEnter = false): InputFile[] {
  const stats = statSync(diskPath, { throwIfNoEntry: false });
  // Reading at once is faster than through the thread pool, for hundreds of small files.
  if (stats?.isFile())
    return [{ path, size: stats.size, read: () => Promise.resolve(readFileSync(diskPath)) }];
  if (!stats?.isDirectory() || !mayEnter) return [];
  return (
    readdirSync(diskPath, { withFileTypes: true })
      .filter(({ name }) => !isIgnoredName(name))
      // A linked folder could lead in a circle.
      .flatMap((entry) =>
        listFiles(join(diskPath, entry.name), `${path}/${entry.name}`, !entry.isSymbolicLink()),
      )
  );
}

/** A source file and all that it imports. */
function withImports(path: string, found = new Map<string, InputFile>()): InputFile[] {
  const [file] = found.has(path) ? [] : listFiles(path, path);
  if (!file) return [];
  found.set(path, file);
  for (const specifier of importsIn(readFileSync(path, 'utf8'))) {
    const target = importCandidates(path, specifier).find(
      (candidate) => listFiles(candidate, candidate).length > 0,
    );
    if (target !== undefined) withImports(target, found);
  }
  return [...found.values()];
}

/** Finding each pop-up as its author wrote it takes time, so that is done only when asked for. */
export function openPath(path: string, keepsPopupSources = false): Promise<ComponentSet> {
  const evaluate: SourceEvaluator = (request) => evaluateHere(request, keepsPopupSources);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new ReadError(path, 'there is no such file or folder.');
  if (stats.isFile() && isCodeFile(path)) {
    const files = withImports(normalizePath(path.replaceAll(sep, '/')));
    return readLoose(path, files.slice(0, 1), evaluate, files.slice(1));
  }
  return readSet(path, listFiles(path, basename(resolve(path)), true), evaluate);
}

/** Where on disk a prefab's `file` is, for the path that was opened. */
export function diskPathOf(path: string, file: string): string {
  return statSync(path).isFile() ? resolve(path) : resolve(path, file);
}
