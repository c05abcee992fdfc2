import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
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
