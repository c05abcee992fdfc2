// Finds a set's source among files, and has it evaluated.
import { placeOfProblem } from '../prefab/checks/file-problem';
import { normalizePath } from '../source/resolve-import';
import type { SourceEntry, SourceEvaluator, SourceFile } from '../source/source-types';
import { type ComponentSet, type InputFile, ReadError } from './component-set';
import { folderOf } from './paths';
import { decodeFile } from './decode-text';
import { withPlainLineEnds } from './line-ends';
import { readBytes } from './read-file';
import {
  entriesAmong,
  isCodeFile,
  isPrefabEntry,
  isPrettierSettings,
  type WrittenFile,
} from './set-source';
import { skippedFiles } from './skipped-files';

/** The folder that has this file in its `prefabs` or `components`, usually `src`. */
export function sourceFolderOf(path: string): string | undefined {
  return isCodeFile(path) && /(^|\/)(prefabs|components)$/i.test(folderOf(path))
    ? folderOf(folderOf(path))
    : undefined;
}

interface Decoded {
  readonly file: SourceFile;
  /** Absent if it could not be read. */
  readonly written?: WrittenFile;
}

async function decode(input: InputFile): Promise<Decoded> {
  const path = normalizePath(input.path);
  try {
    const written = { path, ...decodeFile(input.path, await readBytes(input)) };
    return { file: { path, text: withPlainLineEnds(written.text) }, written };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const fault = error.reason.charAt(0).toUpperCase() + error.reason.slice(1);
    return { file: { path, text: '', fault, faultLine: error.line } };
  }
}

/** A linked folder is read again and again, and hands over the same objects for unchanged files. */
const decoded = new WeakMap<InputFile, Promise<Decoded>>();

function decodedOnce(file: InputFile): Promise<Decoded> {
  const source = decoded.get(file) ?? decode(file);
  decoded.set(file, source);
  return source;
}

const BATCH = 64;

/** In batches, as a set can have more files than a process may hold open. */
async function readAll(files: readonly InputFile[]): Promise<Decoded[]> {
  const read: Decoded[] = [];
  for (let start = 0; start < files.length; start += BATCH) {
    read.push(...(await Promise.all(files.slice(start, start + BATCH).map(decodedOnce))));
  }
  return read;
}

async function evaluateFiles(
  name: string,
  files: readonly InputFile[],
  entries: SourceEntry[],
  evaluate: SourceEvaluator,
): Promise<ComponentSet> {
  const texts = (await readAll(files)).map(({ file }) => file);
  const { prefabs, components, interactions, styles, problems } = await evaluate({
    files: texts,
    entries,
  });
  const skipped = skippedFiles(entries, texts, new Set(prefabs.map(({ file }) => file)));
  const hasComponents = components.length > 0 || entries.some(({ role }) => role === 'component');
  return {
    name,
    prefabs,
    fileProblems: [...problems, ...skipped],
    assets: { components: hasComponents ? components : null, interactions, styles, script: null },
  };
}

export async function readSourceFolder(
  name: string,
  folder: string,
  files: readonly InputFile[],
  evaluate: SourceEvaluator,
): Promise<ComponentSet> {
  const prefix = folder === '' ? '' : `${folder}/`;
  const root = folderOf(folder);
  // Imports may reach the set's root, as for its package.json, but never its built files.
  const importable = files.filter(
    ({ path }) =>
      (isCodeFile(path) || /\.json$/i.test(path)) &&
      (path.startsWith(prefix) ||
        (path.startsWith(root) && !/\/(dist|\.\w+)\/|-lock\.json$/.test(path.slice(root.length)))),
  );
  const entries = entriesAmong(
    importable.map(({ path }) => path),
    prefix,
  );
  const set = await evaluateFiles(name, importable, entries, evaluate);

  const apart = new Set(entries.filter((entry) => !isPrefabEntry(entry)).map(({ path }) => path));
  const settings = files.filter(
    (file) =>
      isPrettierSettings(file.path) && folderOf(file.path) === root && !importable.includes(file),
  );
  const kept = (await readAll([...importable, ...settings])).flatMap(({ written }) =>
    written && !apart.has(written.path) ? [written] : [],
  );
  return { ...set, source: { folder: prefix.normalize('NFC'), files: kept } };
}

/** Files without their set. `imports` are only there to be imported. */
export async function readLooseSource(
  name: string,
  files: readonly InputFile[],
  imports: readonly InputFile[],
  evaluate: SourceEvaluator,
): Promise<ComponentSet> {
  const entries = files.map(({ path }): SourceEntry => ({
    path: normalizePath(path),
    role: /(^|\/)partials\/[^/]+$/.test(path) ? 'partial' : 'loose',
  }));
  const set = await evaluateFiles(name, [...files, ...imports], entries, evaluate);
  const [problem] = set.fileProblems;
  if (problem && set.prefabs.length === 0 && set.assets.components === null) {
    const hint = problem.message.includes('not among the opened files')
      ? ' Open the set’s whole folder.'
      : '';
    throw new ReadError(placeOfProblem(problem), problem.message + hint);
  }
  return set;
}
