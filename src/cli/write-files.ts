import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { countOf } from '../prefab/common/names';
import { BUNDLE_FILES } from '../set/files/component-set';
import { withPlainLineEnds } from '../set/files/line-ends';
import { UsageError } from './input/usage-error';
import { writeFile } from './input/write-file';

function writeFolder(folder: string, files: ReadonlyMap<string, string>): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`${folder} is a file. Give --out a folder.`);
  }
  for (const [name, text] of files) writeFile(join(folder, name), text);
}

/** Source may be someone's own work, so a file that differs is replaced only when forced. */
export function writeSourceFolder(
  folder: string,
  files: ReadonlyMap<string, string>,
  isForced: boolean,
): void {
  const isThere = (name: string): boolean => existsSync(join(folder, name));
  // Git on Windows checks files out with other line ends, which is no difference.
  const due = [...files].filter(
    ([name, text]) =>
      !isThere(name) ||
      withPlainLineEnds(readFileSync(join(folder, name), 'utf8')) !== withPlainLineEnds(text),
  );
  const others = due.filter(([name]) => isThere(name));
  const [[first] = []] = others;
  if (first !== undefined && !isForced)
    throw new UsageError(
      `This would replace ${countOf(others.length, 'file')} in ${folder}, such as ${first}. Choose an empty folder, or pass --force.`,
    );
  writeFolder(folder, new Map(due));
}

export function writeBundleFolder(folder: string, files: ReadonlyMap<string, string>): void {
  writeFolder(folder, files);
  // Remove these files of an earlier export, as the vendor's build does, or they would add stale prefabs.
  for (const name of [BUNDLE_FILES.pages, BUNDLE_FILES.partials]) {
    if (!files.has(name)) rmSync(join(folder, name), { force: true });
  }
}
