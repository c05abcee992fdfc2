import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { countOf } from '../prefab/common/names';
import { ServerError } from '../set/folder-protocol';
import type { ReadFlags } from './input/open-path';
import { BaseReader } from './server/base-reader';
import { type RunningServer, startEditorServer } from './server/editor-server';
import { LinkedFolder } from './server/linked-folder';
import { UsageError } from './usage-error';

export interface EditorFlags extends ReadFlags {
  readonly port: number;
  readonly open: boolean;
  readonly base?: string;
}

/** Keeps running until the process is stopped. */
export async function runEditor(
  path: string | undefined,
  { port, open, encoding, base: basePath }: EditorFlags,
  appFolder: string,
): Promise<void> {
  if (!existsSync(join(appFolder, 'index.html')))
    throw new UsageError('The editor has not been built. Run `npm run build` first.');
  const folder = path === undefined ? undefined : new LinkedFolder(path, encoding);
  await folder?.open();
  const root = folder?.root ?? process.cwd();
  const fromRoot =
    basePath === undefined ? undefined : relative(root, basePath).replaceAll(sep, '/') || '.';
  const base = new BaseReader(root, fromRoot, encoding);
  const start = async (): Promise<RunningServer> => {
    const failure = await base.whyUnusable();
    if (failure !== undefined)
      throw new UsageError(
        `The base set cannot be used. ${failure.replace(fromRoot ?? '', () => basePath ?? '')}`,
      );
    return startEditorServer(appFolder, folder, port, base);
  };
  const { url } = await start().catch(async (error: unknown) => {
    await Promise.all([folder?.close(), base.close()]);
    throw error instanceof ServerError
      ? new UsageError(`${error.message} Stop that, or choose another with --port.`)
      : error;
  });
  if (folder)
    console.error(
      `Watching ${path ?? ''}, with ${countOf(folder.state.prefabs.length, 'prefab')}.`,
    );
  console.log(url);
  console.error('Open that address for Prefab Editor. Ctrl+C stops it.');
  if (!open) return;
  const { default: openInBrowser } = await import('open');
  // The address is printed, so a machine without a browser loses nothing.
  (await openInBrowser(url).catch(() => undefined))?.on('error', () => undefined);
}
