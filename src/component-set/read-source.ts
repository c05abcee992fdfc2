// Finds a set's source among files, and has it evaluated.
import { placeOfProblem } from '../prefab/checks/file-problem';
import { normalizePath } from '../source/resolve-import';
import type { SourceEntry, SourceEvaluator, SourceFile } from '../source/source-types';
import { type ComponentSet, type InputFile, ReadError } from './component-set';
import { folderOf } from './paths';
import { readText } from './read-file';
import { skippedFiles } from './skipped-files';

export const isCodeFile = (path: string): boolean =>
  /\.[jt]sx?$/i.test(path) && !/\.d\.ts$/i.test(path);

/** What each folder's files are, in the order in which the vendor's build reads them. */
const LAYOUT: readonly [pattern: RegExp, role: SourceEntry['role']][] = [
  [/^prefabs\/[^/]+\.jsx?$/i, 'prefab'],
  [/^prefabs\/[^/]+\.ts$/i, 'prefab'],
  [/^prefabs\/[^/]+\.tsx$/i, 'prefab'],
  [/^prefabs\/partials\/[^/]+$/i, 'partial'],
  [/^components\/[^/]+\.jsx?$/i, 'component'],
  [/^interactions\/[^/]+\.ts$/i, 'interaction'],
  [/^styles\/[^/]+\.ts$/i, 'style'],
];

/** The folder that has this file in its `prefabs` or `components`, usually `src`. */
export function sourceFolderOf(path: string): string | undefined {
  return isCodeFile(path) && /(^|\/)(prefabs|components)$/i.test(folderOf(path))
    ? folderOf(folderOf(path))
    : undefined;
}

async function toSourceFile(file: InputFile): Promise<SourceFile> {
  const path = normalizePath(file.path);
  try {
    return { path, text: (await readText(file)).replace(/\r\n?/g, '\n') };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return {
      path,
      text: '',
      fault: error.reason.charAt(0).toUpperCase() + error.reason.slice(1),
      faultLine: error.line,
    };
  }
}

/** A linked folder is read again and again, and hands over the same objects for unchanged files. */
const decoded = new WeakMap<InputFile, Promise<SourceFile>>();

function decodedOnce(file: InputFile): Promise<SourceFile> {
  const source = decoded.get(file) ?? toSourceFile(file);
  decoded.set(file, source);
  return source;
}

const BATCH = 64;

/** In batches, as a set can have more files than a process may hold open. */
async function readAll(files: readonly InputFile[]): Promise<SourceFile[]> {
  const read: SourceFile[] = [];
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
  const texts = await readAll(files);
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

export function readSourceFolder(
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
  const paths = importable
    .map(({ path }) => path)
    .filter((path) => path.startsWith(prefix) && isCodeFile(path))
    .sort();
  const entries = LAYOUT.flatMap(([pattern, role]) =>
    paths
      .filter((path) => pattern.test(path.slice(prefix.length)))
      .map((path) => ({ path: normalizePath(path), role })),
  );
  return evaluateFiles(name, importable, entries, evaluate);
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
