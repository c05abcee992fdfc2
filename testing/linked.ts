import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startEditorServer } from '../src/cli/server/editor-server';
import { LinkedFolder } from '../src/cli/server/linked-folder';
import { callerWith } from '../src/editor/features/linked-folder/server-client';
import { PLAIN_UTF8 } from '../src/set/files/encodings';
import { scratchFolder, writeFolder } from './folders';
import { classicComponent, classicPrefab, sdkPrefab } from './source-files';

export const cardWith = (structure) =>
  sdkPrefab('Card', "import { title } from '../words';", structure);

export const SET_FILES = {
  'src/components/text.js': classicComponent('Text'),
  'src/words.ts': "export const title = 'Hello';",
  'src/prefabs/card.tsx': cardWith(
    "component('Text', { options: { title: text('Title', { value: title }) } }, [])",
  ),
  'src/prefabs/plain.js': classicPrefab('Plain'),
};

/** A small set on disk, with the real server on it, for the length of one test. */
export async function linkedSet(files = SET_FILES) {
  const scratch = scratchFolder(onTestFinished);
  const root = writeFolder(join(scratch, 'set'), Object.entries(files));
  const app = writeFolder(join(scratch, 'app'), [['index.html', 'The editor']]);
  const folder = new LinkedFolder(root);
  await folder.open();
  const server = await startEditorServer(app, folder, 0);
  onTestFinished(() => {
    server.close();
    return folder.close();
  });
  const { origin, hash } = new URL(server.url);
  const token = hash.replace('#token=', '');
  const call = callerWith(token, origin);
  /** Runs something that changes the files, and gives the folder once it satisfies `until`. */
  const afterChange = async (change, until = () => true) => {
    let { folder: state } = await call('folder', {});
    change();
    do ({ folder: state } = await call('folder', { after: state.version }));
    while (!until(state));
    return state;
  };
  const save = (...writes) =>
    call('save', {
      writes: writes.map((write) => ({ encoding: PLAIN_UTF8, ...write })),
      sourceVersion: folder.state.sourceVersion,
    });
  return { scratch, root, origin, token, call, save, folder, afterChange };
}
