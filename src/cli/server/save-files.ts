// Writing to the linked folder: all of the files or none, and never over what the user has not seen.
import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { OWN_FOLDER } from '../../component-set/paths';
import { isCodeFile } from '../../component-set/read-source';
import { LinkError, type Write } from '../../link/protocol';
import type { FolderFiles } from './folder-files';

function put(path: string, content: string | Buffer, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: 'wx', mode });
}

/** Gives the folder that holds them. */
function keepCopies(
  files: FolderFiles,
  replaced: readonly { path: string; before: Buffer }[],
): string {
  const folder = `${OWN_FOLDER}/backups/${new Date().toISOString().replaceAll(':', '-')}`;
  for (const { path, before } of replaced) put(files.locate(`${folder}/${path}`), before);
  if (!files.read(`${OWN_FOLDER}/.gitignore`)) put(files.locate(`${OWN_FOLDER}/.gitignore`), '*\n');
  return folder;
}

/** Returns where the replaced files were copied to, if there were any. */
export function saveFiles(
  files: FolderFiles,
  sourceFolder: string,
  writes: readonly Write[],
): string | undefined {
  const steps = writes.map(({ path, text, expected }) => {
    const target = files.locate(path);
    if (
      !isCodeFile(path) ||
      !/^(prefabs|prefab-parts)\//.test(path.slice(sourceFolder.length)) ||
      !path.startsWith(sourceFolder)
    )
      throw new LinkError(`${path} is not the source of a prefab, and is not written.`, 403);
    const before = files.read(path);
    if ((before?.toString() ?? null) !== expected)
      throw new LinkError(`${path} has changed on disk meanwhile. Nothing was written.`, 409);
    return { path, text, target, before, draft: `${target}.${process.pid}.tmp` };
  });
  const done: typeof steps = [];
  try {
    for (const { text, target, draft, before } of steps)
      if (text !== null) put(draft, text, before ? statSync(target).mode : undefined);
    const replaced = steps.flatMap(({ path, before }) => (before ? [{ path, before }] : []));
    const backupFolder = replaced.length > 0 ? keepCopies(files, replaced) : undefined;
    for (const step of steps) {
      if (step.text === null) rmSync(step.target, { force: true });
      else renameSync(step.draft, step.target);
      done.push(step);
    }
    return backupFolder;
  } catch (error) {
    for (const { target, before } of done) {
      if (before) writeFileSync(target, before);
      else rmSync(target, { force: true });
    }
    const cause =
      error instanceof Error ? error.message.replaceAll(`${files.root}/`, '') : String(error);
    throw new LinkError(`The files could not be written (${cause}). The folder is as it was.`, 500);
  } finally {
    for (const { draft } of steps) {
      try {
        rmSync(draft, { force: true });
      } catch {
        // It was never made, since its folder could not be.
      }
    }
  }
}
