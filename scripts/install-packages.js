// Lets `npm start` and `npm test` work on a fresh clone, and after a pull that changed a lock file.
// Installs the packages of each folder that is named.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its two lock files moments apart, in either order.
const SLACK_MS = 5000;

for (const folder of process.argv.slice(2)) {
  const installedAt = changedAt(`${folder}/node_modules/.package-lock.json`);
  if (installedAt + SLACK_MS < changedAt(`${folder}/package-lock.json`)) {
    // The project's own `prepare` script builds the package, which is not wanted here.
    const flags = folder === '.' ? ' --ignore-scripts' : '';
    execSync(`npm ci --include=dev${flags}`, { cwd: folder, stdio: ['ignore', 2, 2] });
  }
}
