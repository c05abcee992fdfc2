import { existsSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import openInBrowser from 'open';
import { countOf } from '../prefab/common/names';
import { NO_ASSETS } from '../set/files/component-set';
import { ServerError } from '../set/folder-protocol';
import type { ReadFlags } from './input/open-path';
import { BaseReader } from './server/base-reader';
import { type RunningServer, startEditorServer } from './server/editor-server';
import { LinkedFolder } from './server/linked-folder';
import { UsageError } from './input/usage-error';
import { writeSourceFolder } from './write-files';

export interface EditorFlags extends ReadFlags {
  readonly port: number;
  readonly open: boolean;
  readonly base?: string;
  readonly new?: boolean;
}

async function writeNewSet(path: string | undefined): Promise<void> {
  if (path === undefined)
    throw new UsageError('--new needs a folder, as in: prefab-editor my-set --new');
  const taken = ['src', 'package.json'].find((name) => existsSync(join(path, name)));
  if (taken !== undefined)
    throw new UsageError(
      `${path} already has a ${taken}. Leave out --new to open it, or choose another folder.`,
    );
  if (statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${path} is a file. Give --new a folder.`);
  const { writeSetSource } = await import('../set/write/write-source');
  writeSourceFolder(
    path,
    await writeSetSource(basename(resolve(path)), [], NO_ASSETS, 'sdk'),
    false,
  );
  console.error(
    `Started a new set in ${path}. To build it, run npm install and npm run build there.`,
  );
}

async function showInBrowser(url: string): Promise<void> {
  // The address is printed too, so failing to open a browser is harmless.
  (await openInBrowser(url).catch(() => undefined))?.on('error', () => undefined);
}

/** Keeps running until the process is stopped. */
export async function runEditor(
  path: string | undefined,
  { port, open, encoding, base: basePath, new: isNew }: EditorFlags,
  appFolder: string,
): Promise<void> {
  if (!existsSync(join(appFolder, 'index.html')))
    throw new UsageError('The editor has not been built. Run `npm run build` first.');
  if (isNew) await writeNewSet(path);
  const folder = path === undefined ? undefined : new LinkedFolder(path, { encoding });
  await folder?.begin();
  const root = folder?.root ?? process.cwd();
  const fromRoot =
    basePath === undefined ? undefined : relative(root, basePath).replaceAll(sep, '/') || '.';
  const base = new BaseReader(folder?.root, fromRoot, encoding);
  const start = async (): Promise<RunningServer> => {
    const failure = await base.whyUnusable();
    if (failure !== undefined)
      throw new UsageError(
        `The base set cannot be used. ${failure.replace(fromRoot ?? '', () => basePath ?? '')}`,
      );
    return startEditorServer(appFolder, folder, port, base);
  };
  const server = await start().catch(async (error: unknown) => {
    await Promise.all([folder?.close(), base.close()]);
    throw error instanceof ServerError
      ? new UsageError(`${error.message} Stop that, or choose another with --port.`)
      : error;
  });
  // The browser starts while the set is being read.
  console.log(server.url);
  console.error('Open that address for Prefab Editor. Ctrl+C stops it.');
  if (open) void showInBrowser(server.url);
  if (!folder) return;
  await folder.firstRead.catch((error: unknown) => {
    server.close();
    throw error;
  });
  console.error(`Watching ${path ?? ''}, with ${countOf(folder.state.prefabs.length, 'prefab')}.`);
}
