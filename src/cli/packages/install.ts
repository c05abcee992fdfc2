// Installs packages with the user's own npm and its settings, and lets none of their code run.
import spawn from 'cross-spawn';
import assert from 'node:assert';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { anyPatchOf, PackageError, type PackageSpec, titlesOf } from './package-specs';

const ARGUMENTS = [
  'install',
  '--ignore-scripts',
  '--no-bin-links',
  '--no-audit',
  '--no-fund',
  '--no-update-notifier',
  // The user would otherwise wait a minute to learn that the registry is out of reach.
  '--fetch-retries=1',
  '--fetch-retry-mintimeout=1000',
  '--loglevel=http',
  '--json',
  // Otherwise npm would look for a workspace above, and use the set's settings there.
  '--workspaces=false',
];

/** npm builds a Git dependency with a second npm, which inherits these variables but not the flags. */
const SETTINGS = { npm_config_ignore_scripts: 'true', npm_config_allow_git: 'none' };

const failureSchema = z.object({
  error: z.object({
    code: z.string().catch(''),
    summary: z.string().catch(''),
    detail: z.string().catch(''),
  }),
});
type Failure = z.infer<typeof failureSchema>['error'];

interface Installing {
  readonly signal: AbortSignal;
  readonly onProgress: (downloads: number) => void;
}

async function runNpm(
  folder: string,
  more: readonly string[],
  { signal, onProgress }: Installing,
): Promise<Failure | undefined> {
  const npm = spawn('npm', [...ARGUMENTS, ...more], {
    cwd: folder,
    env: { ...process.env, ...SETTINGS },
    stdio: ['ignore', 'pipe', 'pipe'],
    signal,
  });
  assert(npm.stdout && npm.stderr);
  let downloads = 0;
  let lastError = '';
  createInterface(npm.stderr).on('line', (line) => {
    if (/^npm http .*\.tgz\b/.test(line)) onProgress(++downloads);
    else if (/^npm (error|ERR!)/.test(line)) lastError ||= line;
  });
  try {
    const [printed] = await Promise.all([text(npm.stdout), once(npm, 'close')]);
    if (npm.exitCode === 0) return undefined;
    return (
      failureSchema.safeParse(printed.startsWith('{') && JSON.parse(printed)).data?.error ?? {
        code: '',
        summary: lastError,
        detail: '',
      }
    );
  } catch (error) {
    throw new PackageError(
      `npm could not be run (${error instanceof Error ? error.message : String(error)}). Is it on your PATH?`,
    );
  }
}

function errorOf({ code, summary, detail }: Failure, specs: readonly PackageSpec[]): PackageError {
  const said = `${summary}\n${detail}`;
  const [, missing] =
    /(?:version found for |')((?:@[\w.-]+\/)?[\w.-]+@[^\s']*[^\s'.])/.exec(said) ?? [];
  if (missing && code === 'E404')
    return new PackageError(`${missing} does not exist in your npm registry.`);
  if (missing && code === 'ETARGET')
    return new PackageError(
      `Your npm registry does not have the version ${missing}.`,
      specs.find((each) => titlesOf([each]) === missing && anyPatchOf(each)),
    );
  const cause = /^(ECONN|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ENETUNREACH|ENOTCACHED)/.test(code)
    ? `the npm registry cannot be reached (${code})`
    : // A registry's address can hold a password.
      (summary.split('\n')[0] ?? '').replace(/\/\/[^/\s]*@/g, '//').replace(/\.$/, '') ||
      `npm failed with ${code}`;
  return new PackageError(`${titlesOf(specs)} could not be installed: ${cause}.`);
}

/** `folder` must be new, so that nothing in it is from the set. Throws a `PackageError`. */
export async function install(
  folder: string,
  specs: readonly PackageSpec[],
  installing: Installing,
): Promise<void> {
  // The names go in a file, and never on a command line.
  const dependencies = Object.fromEntries(specs.map(({ name, range }) => [name, range]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  let failure = await runNpm(folder, [], installing);
  // Packages often disagree about React, and all of them get the frame's.
  if (failure?.code === 'ERESOLVE')
    failure = await runNpm(folder, ['--legacy-peer-deps'], installing);
  if (failure) throw errorOf(failure, specs);
}

/** Like `install`, but replaces missing pinned versions with their latest patch. Returns a sentence for each. */
export async function installWithStandIns(
  folder: string,
  specs: readonly PackageSpec[],
  installing: Installing,
): Promise<string[]> {
  try {
    await install(folder, specs, installing);
    return [];
  } catch (error) {
    const lacking = error instanceof PackageError ? error.lacking : undefined;
    const range = lacking && anyPatchOf(lacking);
    if (!lacking || !range) throw error;
    const others = await installWithStandIns(
      folder,
      specs.map((each) => (each === lacking ? { ...each, range } : each)),
      installing,
    );
    const manifest: unknown = JSON.parse(
      readFileSync(join(folder, 'node_modules', lacking.name, 'package.json'), 'utf8'),
    );
    const { version } = z.object({ version: z.string() }).parse(manifest);
    return [
      `${lacking.name} ${version} stands in for ${lacking.range}, which your registry does not have.`,
      ...others,
    ];
  }
}
