// Files that we read, and that the vendor's build would leave out while reporting success.
import type { FileProblem } from '../prefab/checks/file-problem';
import { importCandidates, importsIn } from '../source/resolve-import';
import type { SourceEntry, SourceFile } from '../source/source-types';
import { baseName } from './paths';

const EXTENSIONS = {
  prefab: ['.js', '.ts', '.tsx'],
  partial: ['.js', '.tsx'],
  component: ['.js'],
  interaction: ['.ts'],
  style: ['.ts'],
  loose: [],
};

const isTypeScript = ({ path }: SourceEntry): boolean => /\.tsx?$/.test(path);

function whySkipped(entry: SourceEntry): string | undefined {
  const name = baseName(entry.path);
  const extensions: readonly string[] = EXTENSIONS[entry.role];
  if (!extensions.some((extension) => name.endsWith(extension))) {
    return `in this folder it reads only ${extensions.join(' and ')} files, in lower case. Rename it`;
  }
  const mustBePlain = isTypeScript(entry) && entry.role !== 'interaction';
  return mustBePlain && !/^\w+\.tsx?$/.test(name)
    ? 'its name has more than letters, digits and _. Rename it'
    : undefined;
}

export function importsFromOutside(
  roots: readonly SourceEntry[],
  files: readonly SourceFile[],
  folder: string,
): boolean {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const reached = new Set(roots.map(({ path }) => path));
  for (const path of reached) {
    if (!path.startsWith(folder) && !path.endsWith('.d.ts')) return true;
    for (const specifier of importsIn(texts.get(path) ?? '')) {
      const target = importCandidates(path, specifier).find((candidate) => texts.has(candidate));
      if (target !== undefined) reached.add(target);
    }
  }
  return false;
}

/** `prefabFiles` are those that gave a prefab: the others are helpers, which are rightly skipped. */
export function skippedFiles(
  entries: readonly SourceEntry[],
  files: readonly SourceFile[],
  prefabFiles: ReadonlySet<string>,
): FileProblem[] {
  const counts = ({ role, path }: SourceEntry): boolean =>
    role === 'prefab' || role === 'partial' ? prefabFiles.has(path) : role !== 'loose';
  const problem = (file: string, message: string): FileProblem => ({
    rule: 'skipped-file',
    file,
    message,
  });
  const one = entries.filter(counts).flatMap((entry) => {
    const why = whySkipped(entry);
    return why ? [problem(entry.path, `The vendor’s build would skip this file: ${why}.`)] : [];
  });
  // The build finds its compiled prefabs by a `prefabs/` in their path, which TypeScript only
  // writes when the sources have a folder above that in common.
  const all = (['prefab', 'partial'] as const).flatMap((role) => {
    const roots = entries.filter((entry) => entry.role === role && isTypeScript(entry));
    const first = roots.find(counts);
    if (!first || importsFromOutside(roots, files, first.path.replace(/(partials\/)?[^/]+$/, '')))
      return [];
    return [
      problem(
        first.path,
        `The vendor’s build would skip this and every other TypeScript ${role}, because none imports a module from outside src/prefabs. Let one import such a module.`,
      ),
    ];
  });
  return [...one, ...all];
}
