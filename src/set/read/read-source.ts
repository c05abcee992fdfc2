// Finds a set's source among files, and has it evaluated.
import { type FileProblem, placeOfProblem } from '../../prefab/checks/file-problem';
import { normalizePath } from '../evaluate/resolve-import';
import type { SourceEntry, SourceEvaluator, SourceFile } from '../evaluate/source-types';
import type { CodeFile } from '../files/code-files';
import { type ComponentSet, type InputFile, ReadError } from '../files/component-set';
import { withPlainLineEnds } from '../files/line-ends';
import { baseName, folderOf, INSTALLED_BUILD } from '../files/paths';
import { readFileText } from '../files/read-file';
import {
  entriesAmong,
  isCodeFile,
  isPrefabEntry,
  isPrettierSettings,
  rootOf,
  type WrittenFile,
} from '../files/set-source';
import { buildProblems } from '../vendor-build/build-problems';
import { vendorBuildOf } from '../vendor-build/build-version';

export const isGitKeep = (path: string): boolean => baseName(path) === '.gitkeep';

/** The folder that has this file in its `prefabs` or `components`, usually `src`. */
export function sourceFolderOf(path: string): string | undefined {
  // An empty set keeps its folders in Git with a `.gitkeep` file.
  return (isCodeFile(path) || isGitKeep(path)) &&
    /(^|\/)(prefabs|components)$/i.test(folderOf(path))
    ? folderOf(folderOf(path))
    : undefined;
}

interface Decoded {
  readonly file: SourceFile;
  /** Absent if it could not be read. */
  readonly written?: WrittenFile;
  readonly problems?: readonly FileProblem[];
}

async function decode(input: InputFile): Promise<Decoded> {
  const path = normalizePath(input.path);
  try {
    const { text, encoding, problems } = await readFileText(input);
    return {
      file: { path, text: withPlainLineEnds(text) },
      written: { path, text, encoding },
      problems,
    };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const fault = error.reason.charAt(0).toUpperCase() + error.reason.slice(1);
    return { file: { path, text: '', fault, faultLine: error.line } };
  }
}

/** Cached, because a linked folder is read repeatedly, and passes the same objects for unchanged files. */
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
  const read = await readAll(files);
  const { prefabs, components, interactions, styles, origins, problems } = await evaluate({
    files: read.map(({ file }) => file),
    entries,
  });
  const codeFiles = entries.flatMap(({ path, role }): CodeFile[] => {
    const written =
      (role === 'component' || role === 'interaction') &&
      read.find(({ file }) => file.path === path)?.written;
    const { name, starts } = origins.find(({ file }) => file === path) ?? {};
    return written ? [{ ...written, role, name, starts }] : [];
  });
  const hasComponents = components.length > 0 || entries.some(({ role }) => role === 'component');
  return {
    name,
    prefabs,
    origins,
    fileProblems: [...problems, ...read.flatMap((each) => each.problems ?? [])],
    assets: {
      components: hasComponents ? components : null,
      interactions,
      styles,
      script: null,
      ...(codeFiles.length > 0 && { codeFiles }),
    },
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
      !path.endsWith(INSTALLED_BUILD) &&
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
  const read = await readAll([...importable, ...settings]);
  const written = read.flatMap((each) => each.written ?? []);
  const source = {
    folder: prefix.normalize('NFC'),
    files: written.filter(({ path }) => !apart.has(path)),
  };

  const inputs = new Map(files.map((file) => [normalizePath(file.path), file]));
  const build = await vendorBuildOf((path) => inputs.get(rootOf(source) + path));
  const ofBuild = await buildProblems({
    build,
    folder: source.folder,
    root: rootOf(source),
    inputs,
    files: new Map(read.map(({ file }) => [file.path, file])),
    encodings: new Map(written.map(({ path, encoding }) => [path, encoding])),
    entries,
    set,
  });
  const hasFolder = files.some(({ path }) => path === `${prefix}components/.gitkeep`);
  return {
    ...set,
    assets: { ...set.assets, components: set.assets.components ?? (hasFolder ? [] : null) },
    source,
    fileProblems: [...set.fileProblems, ...ofBuild],
    hasOwnBuild: build.isInstalled,
  };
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
  const problem = set.fileProblems.find(({ rule }) => rule === 'broken-file');
  if (problem && set.prefabs.length === 0 && set.assets.components === null) {
    const hint = problem.message.includes('not among the opened files')
      ? ' Open the set’s whole folder.'
      : '';
    throw new ReadError(placeOfProblem(problem), problem.message + hint);
  }
  return set;
}
