// Runs the vendor's real build, the oracle of our tests and the peer of our benchmarks.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

const MODULES = join(import.meta.dirname, 'node_modules');
const COMMAND = join(MODULES, '@betty-blocks/cli/build/bb-components-build.js');

// `bb` needs Bun, whose binary comes in a package per platform.
function findBun() {
  const packages = readdirSync(join(MODULES, '@oven')).sort();
  return packages
    .flatMap((name) => ['bun', 'bun.exe'].map((file) => join(MODULES, '@oven', name, 'bin', file)))
    .find(existsSync);
}

function runBuild(folder, args) {
  execFileSync(findBun(), [...args, '--offline'], { cwd: folder, stdio: 'pipe' });
}

/** Builds the set in `folder` into its `dist`. The folder must be a scratch copy. */
export function vendorBuild(folder, bunArguments = []) {
  for (const name of ['dist', 'tmp', '.styles'])
    rmSync(join(folder, name), { recursive: true, force: true });
  if (!existsSync(join(folder, 'node_modules')))
    symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
  runBuild(folder, [...bunArguments, COMMAND]);
  return join(folder, 'dist');
}

/** Builds a built set again, with only the files saved in the last five seconds. */
export function vendorFastBuild(folder) {
  runBuild(folder, [COMMAND, '--fast']);
}

/** The program and arguments that serve the built set in the working folder. */
export function vendorServeCommand(port) {
  const command = join(MODULES, '@betty-blocks/cli/build/bb-components-serve.js');
  return [findBun(), [command, '--offline', '--host', '127.0.0.1', '--port', String(port)]];
}
