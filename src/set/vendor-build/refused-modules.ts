// TypeScript that we can run, and that the vendor's build cannot compile or takes for something else.
import { type FileProblem, lineAt, refusal } from '../../prefab/checks/file-problem';
import type { SourceFile } from '../evaluate/source-types';
import { type BuiltSource, programOf, rootsOf } from './built-source';
import { refusedImports } from './refused-imports';

const defaultExportIn = ({ text }: SourceFile): number =>
  text.search(/^export (default\b|\{[^}]*\bdefault\s*[,}])/m);

/** A cheap first test, so that few files need to be parsed. */
const MAY_BE_NEWER =
  /\b(satisfies|override|accessor|using|infer) \w|(\?\?|\|\||&&)=|[{,]\s*type \w|\bstatic \{|<const |^\s*(export )?type .*(`|\[\w+\??:)/m;

const newerLines = new WeakMap<SourceFile, number | undefined>();

async function newerSyntax(file: SourceFile): Promise<FileProblem[]> {
  if (!newerLines.has(file)) {
    // Loaded on demand, as it brings a parser.
    const { lineOfNewerSyntax } = MAY_BE_NEWER.test(file.text)
      ? await import('../../js/older-syntax')
      : {};
    newerLines.set(file, lineOfNewerSyntax?.(file.text, file.path.endsWith('x')));
  }
  const line = newerLines.get(file);
  const message =
    'Version 25 of the vendor’s build compiles with TypeScript 3.9, which does not know this syntax. Write it the older way.';
  return line === undefined ? [] : [refusal(file.path, line, message)];
}

/** The build takes the default export of each compiled file whose path looks right. */
function strayExports({ build, folder, entries, files, set }: BuiltSource): FileProblem[] {
  // While any file is broken, a file that gave no prefab may still be one.
  if (set.fileProblems.some(({ rule }) => rule === 'broken-file')) return [];
  const gave = new Set(set.prefabs.map(({ file }) => file));
  const isAtTop = (path: string): boolean => /^\w+\.tsx?$/.test(path.slice(folder.length));
  const prefabs = rootsOf(entries, 'prefab');
  const takenForPrefabs = [
    ...rootsOf(entries, 'partial').filter((path) => path.endsWith('x')),
    ...(build.version === 25 ? [...prefabs, ...programOf(prefabs, files).filter(isAtTop)] : []),
  ];
  const styles = rootsOf(entries, 'style');
  const styleProgram = programOf(styles, files);
  const leavesFolder = styleProgram.some((path) => !path.startsWith(`${folder}styles/`));
  const filesAt = (paths: readonly string[]): SourceFile[] =>
    paths.filter((path) => /\/\w+\.tsx?$/.test(path)).flatMap((path) => files.get(path) ?? []);
  return [
    ...filesAt(takenForPrefabs)
      .filter((file) => !gave.has(file.path) && defaultExportIn(file) >= 0)
      .map((file) =>
        refusal(
          file.path,
          lineAt(file.text, defaultExportIn(file)),
          `Version ${build.version} of the vendor’s build takes this default export for a prefab. Export it by name.`,
        ),
      ),
    ...filesAt(leavesFolder ? styleProgram.filter(isAtTop) : styles)
      .filter((file) => !gave.has(file.path) && (leavesFolder || defaultExportIn(file) < 0))
      .map(({ path }) =>
        refusal(
          path,
          undefined,
          'The vendor’s build takes this file for a style. Move what styles share to a folder inside src/styles.',
        ),
      ),
  ];
}

export async function refusedModules(source: BuiltSource): Promise<FileProblem[]> {
  const { build, root, entries, files } = source;
  const roots = (['prefab', 'partial', 'style'] as const).flatMap((role) => rootsOf(entries, role));
  const found = strayExports(source);
  const compiled = programOf([...roots, ...rootsOf(entries, 'interaction')], files);
  for (const file of compiled.flatMap((path) => files.get(path) ?? [])) {
    found.push(...(await refusedImports(source, file)));
    if (build.version === 25) found.push(...(await newerSyntax(file)));
  }
  if (build.version === 25 && build.manifest?.type === 'module' && roots.length > 0)
    found.push(
      refusal(
        `${root}package.json`,
        undefined,
        'With "type": "module", version 25 of the vendor’s build cannot load what it has compiled. Remove that field.',
      ),
    );
  return found;
}
