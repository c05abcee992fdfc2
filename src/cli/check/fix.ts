// `check --fix`: the safe fixes of files and of prefabs, written in place.
import { statSync } from 'node:fs';
import { findingOfFile, placeOfProblem } from '../../prefab/checks/file-problem';
import { isMuted } from '../../prefab/checks/problem';
import { countOf } from '../../prefab/common/names';
import type { ComponentSet } from '../../set/files/component-set';
import { decodeFile } from '../../set/files/decode-text';
import { writesFor } from '../../set/files/file-fix';
import { OWN_FOLDER } from '../../set/files/paths';
import type { Write } from '../../set/files/set-source';
import { ServerError } from '../../set/folder-protocol';
import { brokenPrefabFileIn, type OpenedSet, openPath, type ReadFlags } from '../input/open-path';
import { printToStderr } from '../input/printable';
import { UsageError } from '../input/usage-error';
import { FolderFiles } from '../server/folder-files';
import { saveFiles } from '../server/save-files';
import { fixPrefabs } from './fix-prefabs';
import { catalogOf, findProblems } from './problems';

/** A fix can reveal another problem, so fixing is repeated. */
const MAX_ROUNDS = 10;

/** Overlapping fixes of one file wait for the next round. */
function fileWrites(
  files: FolderFiles,
  { fileProblems }: ComponentSet,
  muted: readonly string[],
): Write[] {
  const fixable = fileProblems.filter(
    (problem) => problem.fix && !isMuted(findingOfFile(problem), muted),
  );
  return [...new Set(fixable.map(({ file }) => file))].flatMap((path) => {
    const fixes = fixable.flatMap(({ file, fix }) => (file === path && fix ? [fix] : []));
    const edits = fixes.flatMap((fix) => fix.edits ?? []).sort((a, b) => a.start - b.start);
    const areApart = edits.every(({ start }, index) => start >= (edits[index - 1]?.end ?? 0));
    const [first] = fixes;
    const bytes = files.read(path);
    if (!bytes || !first) return [];
    const writes = writesFor(
      { path, ...decodeFile(path, bytes, files.encoding) },
      areApart ? { ...first, edits } : first,
    );
    return writes.some((write) => write.expected === null && files.read(write.path)) ? [] : writes;
  });
}

interface FixSettings extends ReadFlags {
  readonly base: ComponentSet | undefined;
  readonly muted: readonly string[];
}

/** Returns the set as it is after the fixes. */
export async function fixInPlace(
  path: string,
  first: OpenedSet,
  { base, muted, encoding }: FixSettings,
): Promise<OpenedSet> {
  if (!first.source || !statSync(path).isDirectory())
    throw new UsageError(
      `--fix changes source in place, and ${path} is no folder of source. Give it the set’s folder.`,
    );
  const files = new FolderFiles(path, encoding);
  const written = new Set<string>();
  let set = first;
  let left: readonly string[] = [];
  try {
    for (let round = 0; round < MAX_ROUNDS && set.source; round++) {
      let writes: readonly Write[] = fileWrites(files, set, muted);
      // A prefab that cannot be read may use a definition that is about to change.
      const broken = brokenPrefabFileIn(set);
      if (writes.length === 0 && broken)
        left = [
          `${placeOfProblem(broken)} cannot be read, so no prefab was fixed. Mend that first.`,
        ];
      else if (writes.length === 0)
        ({ writes, obstacles: left } = await fixPrefabs(
          set.prefabs,
          set.source,
          catalogOf(set, base),
          muted,
        ));
      if (writes.length === 0) break;
      saveFiles(files, writes);
      for (const write of writes) written.add(write.path);
      set = await openPath(path, false, encoding);
    }
  } catch (error) {
    if (!(error instanceof ServerError)) throw error;
    const before =
      written.size > 0 ? ` Before that, these were fixed: ${[...written].join(', ')}.` : '';
    throw new UsageError(error.message + before);
  }
  const count = (each: ComponentSet): number =>
    findProblems(each, undefined, catalogOf(each, base)).filter(
      (problem) => !isMuted(problem, muted),
    ).length;
  printToStderr(...left);
  if (written.size === 0) printToStderr('There is nothing that can be fixed safely.');
  else
    printToStderr(
      `Fixed ${countOf(Math.max(1, count(first) - count(set)), 'problem')} in ${countOf(written.size, 'file')}. Their earlier text is in ${OWN_FOLDER}/backups.`,
      ...[...written].sort().map((file) => `  ${file}`),
    );
  return set;
}
