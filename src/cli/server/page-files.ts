// Reads the scripts and style sheets that a set lists. They are polled, as `node_modules` is not watched.
import { statSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { normalizePath } from '../../set/evaluate/resolve-import';
import { decodeText } from '../../set/files/decode-text';
import type { PageFile } from '../../set/files/packages';
import { isPageFile } from '../../set/files/page-files';
import type { RequestOf, ResponseOf } from '../../set/folder-protocol';
import { FolderFiles } from './folder-files';

const POLL_INTERVAL_MS = 500;

function stampOf(files: FolderFiles, path: string): string {
  try {
    const { size, mtimeMs } = statSync(files.locate(normalizePath(path)));
    return `${path} ${size} ${mtimeMs}`;
  } catch {
    return path;
  }
}

function readOne(files: FolderFiles, path: string): PageFile {
  const failed = (failure: string): PageFile => ({ path, text: '', failure });
  if (!isPageFile(path)) return failed(`${path} is neither a .js nor a .css file.`);
  try {
    const bytes = files.read(normalizePath(path));
    return bytes
      ? { path, text: decodeText(path, bytes) }
      : failed(`${path} is not in the set’s folder.`);
  } catch (error) {
    return failed(error instanceof Error ? error.message : String(error));
  }
}

export async function pageFilesIn(
  root: string,
  { paths, after }: RequestOf<'pageFiles'>,
  signal: AbortSignal,
): Promise<ResponseOf<'pageFiles'>> {
  const files = new FolderFiles(root);
  for (;;) {
    const stamp = paths.map((path) => stampOf(files, path)).join('\n');
    if (stamp !== after) return { stamp, files: paths.map((path) => readOne(files, path)) };
    if (signal.aborted) return { stamp };
    await delay(POLL_INTERVAL_MS);
  }
}
