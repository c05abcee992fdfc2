// Builds the editor and the command, unless their source is unchanged since the last build.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const INPUT_FOLDERS = ['src', 'public', 'scripts/vite'];
const INPUT_FILES = ['index.html', 'package-lock.json', 'vite.config.ts', 'vite.cli.config.ts'];
const OUTPUTS = ['dist/app/index.html', 'dist/cli/main.js'];

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** With the folders themselves, whose times change when a file is deleted. */
const pathsIn = (folder) => [
  folder,
  ...readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)),
];

const builtAt = Math.min(...OUTPUTS.map(changedAt));
const inputs = [...INPUT_FILES, ...INPUT_FOLDERS.flatMap(pathsIn)];

if (inputs.some((path) => changedAt(path) >= builtAt)) {
  console.error('Building Prefab Editor…');
  // Standard output is kept for the editor's address.
  execSync('npm run --silent build', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
}
