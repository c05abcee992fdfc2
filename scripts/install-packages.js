// Lets `npm start` and `npm test` work on a fresh clone, and after a pull that changed the lock file.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its two lock files moments apart, in either order.
const SLACK_MS = 5000;

if (changedAt('node_modules/.package-lock.json') + SLACK_MS < changedAt('package-lock.json')) {
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
