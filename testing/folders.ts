import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** `atEnd` is the test runner's hook that removes it again. */
export function scratchFolder(atEnd) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'prefab-editor-')));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFolder(folder, files) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Whole, as editors save, so that the server never reads half of it. */
export function saveFile(root, path, text) {
  writeFolder(root, [[`${path}.saving`, text]]);
  renameSync(join(root, `${path}.saving`), join(root, path));
}
