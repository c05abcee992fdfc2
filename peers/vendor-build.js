// Runs the vendor's real build, the oracle of our tests and the peer of our benchmarks.
import { execFile } from 'node:child_process';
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
import { stripVTControlCharacters } from 'node:util';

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

const TRUST_PACKAGES = join(import.meta.dirname, 'trust-packages.cjs');

/** The build ran, and ended with an error. The message is what it printed. */
export class BuildRefusal extends Error {}

function run(folder, program, args, env = {}) {
  const options = { cwd: folder, env: { ...process.env, ...env }, maxBuffer: Infinity };
  return new Promise((done, fail) =>
    execFile(program, [...args, '--offline'], options, (error, stdout, stderr) => {
      if (!error) done(join(folder, 'dist'));
      else if (typeof error.code !== 'number') fail(error);
      else fail(new BuildRefusal(stripVTControlCharacters(stdout + stderr)));
    }),
  );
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

/** Builds the set in `folder`, as an author would, and gives its `dist`. The folder must be a scratch copy. */
export function vendorBuild(folder, { bunArguments = [] } = {}) {
  prepare(folder, MODULES, false);
  return run(folder, findBun(), [...bunArguments, COMMAND]);
}

/**
 * The same for tests, with `trust-packages.cjs` unless FULL_BUILDS is set. Version 25 runs in Node,
 * and compiles with TypeScript 3.9.
 */
export function buildWithVersion(version, folder, { keepsDist = false } = {}) {
  const [modules, program] = version === 25 ? [MODULES_25, process.execPath] : [MODULES, findBun()];
  const preload = process.env.FULL_BUILDS ? [] : ['--require', TRUST_PACKAGES];
  prepare(folder, modules, keepsDist);
  // The build of a small set ends before Bun's best compiler has paid for itself.
  return run(folder, program, [...preload, join(modules, BUILD_SCRIPT)], {
    BUN_JSC_useFTLJIT: '0',
  });
}

/** Builds a built set again, with only the files saved in the last five seconds. */
export const vendorFastBuild = (folder) => run(folder, findBun(), [COMMAND, '--fast']);

/** The program and arguments that serve the built set in the working folder. */
export function vendorServeCommand(port) {
  const command = join(MODULES, '@betty-blocks/cli/build/bb-components-serve.js');
  return [findBun(), [command, '--offline', '--host', '127.0.0.1', '--port', String(port)]];
}
