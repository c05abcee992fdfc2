// Writes to the linked folder: all of the files or none, and never over changes that the user has not seen.
import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { encodeText } from '../../set/files/encodings';
import { OWN_FOLDER } from '../../set/files/paths';
import { isCodeOfSet, isPrefabSource, type Write } from '../../set/files/set-source';
import { isSharedPath, SHARED_FOLDER } from '../../set/files/shared-files';
import { ServerError } from '../../set/folder-protocol';
import type { FolderFiles } from './folder-files';

const OWNER_MAY_WRITE = 0o200;

function put(path: string, content: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: 'wx', mode });
}

export function keepOutOfGit(files: FolderFiles): void {
  if (!files.read(`${OWN_FOLDER}/.gitignore`)) put(files.locate(`${OWN_FOLDER}/.gitignore`), '*\n');
}

/** Backs up the replaced files, and returns the backup folder. */
function keepCopies(
  files: FolderFiles,
  replaced: readonly { path: string; before: Buffer }[],
): string {
  const folder = `${OWN_FOLDER}/backups/${new Date().toISOString().replaceAll(':', '-')}`;
  for (const { path, before } of replaced) put(files.locate(`${folder}/${path}`), before);
  keepOutOfGit(files);
  return folder;
}

/** Returns where the replaced files were copied to, if there were any. */
export function saveFiles(files: FolderFiles, writes: readonly Write[]): string | undefined {
  const steps = writes.map(({ path, text, expected, encoding, newEncoding = encoding }) => {
    const target = files.locate(path);
    const before = files.read(path);
    if (
      before && expected !== null
        ? !before.equals(encodeText(expected, encoding))
        : before !== expected
    )
      throw new ServerError(`${path} has changed on disk meanwhile. Nothing was written.`, 409);
    // Renaming over a read-only file would succeed, so check its mode first.
    if (before && (statSync(target).mode & OWNER_MAY_WRITE) === 0)
      throw new ServerError(`${path} is read-only. Nothing was written.`, 403);
    const content = text === null ? null : encodeText(text, newEncoding);
    return { path, content, target, before, draft: `${target}.${process.pid}.tmp` };
  });
  const done: typeof steps = [];
  try {
    for (const { content, target, draft, before } of steps)
      if (content) put(draft, content, before ? statSync(target).mode : undefined);
    const replaced = steps.flatMap(({ path, before }) => (before ? [{ path, before }] : []));
    const backupFolder = replaced.length > 0 ? keepCopies(files, replaced) : undefined;
    for (const step of steps) {
      if (!step.content) rmSync(step.target, { force: true });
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
    throw new ServerError(
      `The files could not be written (${cause}). The folder is as it was.`,
      500,
    );
  } finally {
    for (const { draft } of steps) {
      try {
        rmSync(draft, { force: true });
      } catch {
        // The draft does not exist, because its folder could not be created.
      }
    }
  }
}

/** For untrusted writes, which may touch only the code in the source folder and the shared files. */
export function saveSource(
  files: FolderFiles,
  sourceFolder: string,
  writes: readonly Write[],
  sharedFolder = `${SHARED_FOLDER}/`,
): string | undefined {
  for (const { path } of writes) {
    files.locate(path);
    const isSource = isPrefabSource(path, sourceFolder) || isCodeOfSet(path, sourceFolder);
    if (!isSource && !isSharedPath(path, sharedFolder))
      throw new ServerError(
        `${path} is not the source of a prefab, component or interaction, and is not written.`,
        403,
      );
  }
  return saveFiles(files, writes);
}
