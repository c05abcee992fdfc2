// Runs the vendor's real build, the oracle of our tests and the peer of our benchmarks.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

const MODULES = join(import.meta.dirname, 'node_modules');

// `bb` needs Bun, whose binary comes in a package per platform.
function findBun() {
  const packages = readdirSync(join(MODULES, '@oven')).sort();
  return packages
    .flatMap((name) => ['bun', 'bun.exe'].map((file) => join(MODULES, '@oven', name, 'bin', file)))
    .find(existsSync);
}

/** Builds the set in `folder` into its `dist`. The folder must be a scratch copy. */
export function vendorBuild(folder, bunArguments = []) {
  for (const name of ['dist', 'tmp', '.styles'])
    rmSync(join(folder, name), { recursive: true, force: true });
  if (!existsSync(join(folder, 'node_modules')))
    symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
  const command = join(MODULES, '@betty-blocks/cli/build/bb-components-build.js');
  execFileSync(findBun(), [...bunArguments, command, '--offline'], { cwd: folder, stdio: 'pipe' });
  return join(folder, 'dist');
}
