// Runs the vendor's real build, the oracle of our tests and the peer of our benchmarks.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import { join, resolve } from 'node:path';

const MODULES = join(import.meta.dirname, 'node_modules');
const MODULES_25 = join(import.meta.dirname, 'cli25/node_modules');
const BUILD_SCRIPT = '@betty-blocks/cli/build/bb-components-build.js';
const COMMAND = join(MODULES, BUILD_SCRIPT);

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

function prepare(folder, modules, keepsDist) {
  for (const name of [...(keepsDist ? [] : ['dist']), 'tmp', '.styles'])
    rmSync(join(folder, name), { recursive: true, force: true });
  const link = join(folder, 'node_modules');
  const isOurs =
    lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() &&
    [MODULES, MODULES_25].includes(resolve(readlinkSync(link)));
  // A folder may be built by one version after the other, and each needs its own packages.
  if (isOurs) unlinkSync(link);
  if (!existsSync(link)) symlinkSync(modules, link, 'junction');
}

/** Builds the set in `folder` into its `dist`. The folder must be a scratch copy. */
export function vendorBuild(folder, { bunArguments = [], keepsDist = false } = {}) {
  prepare(folder, MODULES, keepsDist);
  runBuild(folder, [...bunArguments, COMMAND]);
  return join(folder, 'dist');
}

/** The same with version 25, which runs in Node and compiles with TypeScript 3.9. */
export function vendorBuild25(folder, { keepsDist = false } = {}) {
  prepare(folder, MODULES_25, keepsDist);
  const { status, error, stdout, stderr } = spawnSync(
    process.execPath,
    [join(MODULES_25, BUILD_SCRIPT), '--offline'],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (error) throw error;
  if (status !== 0) throw new Error(`Version 25 of the build failed:\n${stdout}${stderr}`);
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
