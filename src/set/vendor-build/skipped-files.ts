// Files that we read, and that the vendor's build would leave out while reporting success. It finds
// compiled files by their path, from which TypeScript drops the folder that all of them are in.
import type { FileProblem } from '../../prefab/checks/file-problem';
import type { SourceEntry, SourceFile } from '../evaluate/source-types';
import { baseName } from '../files/paths';
import { type BuiltSource, isTypeScript, programOf, rootsOf } from './built-source';

const EXTENSIONS = {
  prefab: ['.js', '.ts', '.tsx'],
  partial: ['.js', '.tsx'],
  component: ['.js'],
  interaction: ['.ts'],
  style: ['.ts'],
  loose: [],
};

const skipped = (file: string, why: string): FileProblem => ({
  rule: 'skipped-file',
  file,
  message: `The vendor’s build would skip this ${why}.`,
});

function whySkipped({ path, role }: SourceEntry): string | undefined {
  const name = baseName(path);
  const extensions: readonly string[] = EXTENSIONS[role];
  if (!extensions.some((extension) => name.endsWith(extension))) {
    return `in this folder it reads only ${extensions.join(' and ')} files, in lower case`;
  }
  const mustBePlain = isTypeScript(path) && role !== 'interaction';
  return mustBePlain && !/^\w+\.tsx?$/.test(name)
    ? 'its name has more than letters, digits and _'
    : undefined;
}

export const importsFromOutside = (
  roots: readonly string[],
  files: ReadonlyMap<string, SourceFile>,
  folder: string,
): boolean => programOf(roots, files).some((path) => !path.startsWith(folder));

export function skippedFiles({ build, folder, entries, files, set }: BuiltSource): FileProblem[] {
  const prefabFiles = new Set(set.prefabs.map(({ file }) => file));
  // Other files in `prefabs/` are helpers, which should be skipped.
  const counted = entries.filter(
    ({ role, path }) => (role !== 'prefab' && role !== 'partial') || prefabFiles.has(path),
  );
  const found = counted.flatMap((entry) => {
    const why = whySkipped(entry);
    return why ? [skipped(entry.path, `file: ${why}. Rename it`)] : [];
  });
  const innerFolder = build.version === 26 ? 'prefabs' : 'prefabs/partials';
  for (const role of build.version === 26
    ? (['prefab', 'partial'] as const)
    : (['partial'] as const)) {
    const [first] = rootsOf(counted, role);
    if (first && !importsFromOutside(rootsOf(entries, role), files, `${folder}${innerFolder}/`))
      found.push(
        skipped(
          first,
          `and every other TypeScript ${role}, because version ${build.version} needs one of them to import a module from outside src/${innerFolder}. Let one do that`,
        ),
      );
  }
  const styles = rootsOf(entries, 'style');
  if (styles[0] && importsFromOutside(styles, files, `${folder}styles/`))
    found.push(
      skipped(
        styles[0],
        'and every other style, because one imports a module from outside src/styles. Copy in what it needs',
      ),
    );
  return found;
}
