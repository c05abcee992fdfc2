import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { countOf } from '../prefab/common/names';
import { ServerError } from '../set/folder-protocol';
import type { ReadFlags } from './input/open-path';
import { startEditorServer } from './server/editor-server';
import { LinkedFolder } from './server/linked-folder';
import { UsageError } from './usage-error';

export interface EditorFlags extends ReadFlags {
  readonly port: number;
  readonly open: boolean;
}

/** Keeps running until the process is stopped. */
export async function runEditor(
  path: string | undefined,
  { port, open, encoding }: EditorFlags,
  appFolder: string,
): Promise<void> {
  if (!existsSync(join(appFolder, 'index.html')))
    throw new UsageError('The editor has not been built. Run `npm run build` first.');
  const folder = path === undefined ? undefined : new LinkedFolder(path, encoding);
  await folder?.open();
  const { url } = await startEditorServer(appFolder, folder, port).catch(async (error: unknown) => {
    await folder?.close();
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
