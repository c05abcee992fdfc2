import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { blocksExport, isError } from '../prefab/checks/problem';
import { countOf } from '../prefab/common/names';
import type { PrefabEntry } from '../prefab/fields';
import { resolvePrefabs } from '../prefab/resolve';
import type { ComponentSet } from '../set/files/component-set';
import { writeBundle } from '../set/files/write-bundle';
import type { SourceFormat } from '../set/write/source-paths';
import type { Files } from '../set/write/write-source';
import { describeProblems, summarize } from './check/as-text';
import { findProblems } from './check/problems';
import type { EXPORT_FORMATS } from './formats';
import { findPrefab } from './input/find-prefab';
import { diskPathOf, openPath, type ReadFlags } from './input/open-path';
import { EXIT, UsageError } from './input/usage-error';
import { writeFile } from './input/write-file';
import { writeBundleFolder, writeSourceFolder } from './write-files';

export interface ExportFlags extends ReadFlags {
  readonly format: (typeof EXPORT_FORMATS)[number];
  readonly prefab?: string;
  readonly seed?: string;
  readonly out?: string;
  readonly force?: boolean;
}

/** Anything less than the whole bundle, written over the input, would lose the user's prefabs. */
function assertInputSurvives(path: string, set: ComponentSet, flags: ExportFlags): void {
  const { out, format, prefab } = flags;
  if (out === undefined || !existsSync(out) || (format === 'bundle' && !prefab)) return;
  if (format === 'sdk' || format === 'classic') {
    if (realpathSync(out) !== realpathSync(path)) return;
    throw new UsageError(`${out} is the set being read. Choose another --out.`);
  }
  const sources = set.prefabs.map(({ file = '' }) => diskPathOf(realpathSync(path), file));
  const target = realpathSync(out);
  if (
    sources.some(
      (source) => source === target || (format === 'bundle' && dirname(source) === target),
    )
  ) {
    throw new UsageError(
      `${out} holds the set being read, and would lose prefabs. Choose another --out.`,
    );
  }
}

async function sourceOf(
  set: ComponentSet,
  only: readonly PrefabEntry[] | undefined,
  format: SourceFormat,
): Promise<Files> {
  // Loaded on demand, as it brings a formatter.
  const { UnwritableError, writePrefabsSource, writeSetSource } =
    await import('../set/write/write-source');
  try {
    return await (only
      ? writePrefabsSource(only, format)
      : writeSetSource(set.name, set.prefabs, set.assets, format));
  } catch (error) {
    throw error instanceof UnwritableError ? new UsageError(error.message) : error;
  }
}

export async function runExport(path: string, flags: ExportFlags): Promise<number> {
  if (flags.format !== 'resolved' && flags.out === undefined) {
    throw new UsageError(
      `${flags.format === 'bundle' ? 'A bundle' : 'Source'} is a folder: say where with --out.`,
    );
  }
  const set = await openPath(
    path,
    flags.format === 'sdk' || flags.format === 'classic',
    flags.encoding,
  );
  assertInputSurvives(path, set, flags);
  const chosen = flags.prefab === undefined ? set.prefabs : [findPrefab(set, flags.prefab)];
  const problems = findProblems(set, flags.prefab === undefined ? undefined : chosen);
  const errors = problems.filter(isError);
  if (problems.length > 0) {
    console.error([...describeProblems(errors), summarize(chosen.length, problems)].join('\n'));
  }
  if (errors.some(blocksExport) && !flags.force) {
    console.error('Nothing was exported. Fix the errors, or pass --force.');
    return EXIT.problems;
  }

  if (flags.format === 'resolved') {
    const resolved = resolvePrefabs(chosen, flags.seed);
    const text = JSON.stringify(flags.prefab === undefined ? resolved : resolved[0], null, 2);
    if (flags.out === undefined) console.log(text);
    else writeFile(flags.out, `${text}\n`);
  } else if (flags.out !== undefined && flags.format === 'bundle') {
    writeBundleFolder(flags.out, writeBundle(chosen, set.assets));
  } else if (flags.out !== undefined && flags.format !== 'bundle') {
    writeSourceFolder(
      flags.out,
      await sourceOf(set, flags.prefab === undefined ? undefined : chosen, flags.format),
      flags.force === true,
    );
  }
  if (flags.out !== undefined)
    console.error(`Wrote ${countOf(chosen.length, 'prefab')} to ${flags.out}.`);
  return EXIT.fine;
}
