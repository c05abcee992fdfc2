// `npm run pictures -- [NAME…]` makes the manual's pictures, or only those that are named.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const PLAYWRIGHT = createRequire(import.meta.url).resolve('@playwright/test/cli');

const names = process.argv.slice(2);
// Each scene is tagged with the pictures that it takes.
const filter = names.length > 0 ? ['--grep', `@(${names.join('|')})( |$)`] : [];

const { status } = spawnSync(
  process.execPath,
  [PLAYWRIGHT, 'test', '--config', join(import.meta.dirname, 'playwright.config.ts'), ...filter],
  {
    cwd: join(import.meta.dirname, '../..'),
    env: { ...process.env, PICTURES: names.join(' ') },
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 1;
