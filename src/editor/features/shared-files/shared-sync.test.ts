import { expect, it } from 'vitest';
import { createDoc } from '../../../document/convert';
import { putTestPage, testPagesOf } from '../../../document/edits/test-pages';
import { Session } from '../../state/session';
import { SharedSync } from './shared-sync';

const PATH = 'pages/a.json';
const pageText = (removed, format = 1) => JSON.stringify({ format, name: 'A', removed: [removed] });

function linked(text = pageText('first')) {
  const session = new Session(createDoc('Set', []), {
    components: [],
    interactions: [],
    styles: [],
  });
  let sync = new SharedSync(session);
  const onDisk = (next) =>
    sync.follow(
      { folder: 'prefab-editor/', files: next === undefined ? [] : [{ path: PATH, text: next }] },
      sync.edited(),
    );
  onDisk(text);
  return {
    session,
    onDisk,
    sync: () => sync,
    restart: () => (sync = new SharedSync(session, sync.stored)),
    shown: () => testPagesOf(session.doc.read).map(({ recipe }) => recipe.removed?.[0]),
    edit: (removed) =>
      session.history.applyExternal((draft) =>
        putTestPage(draft, { ...testPagesOf(draft)[0], recipe: { removed: [removed] } }),
      ),
  };
}

it('follows a file that changes or goes, however it is laid out', () => {
  const { onDisk, shown, sync } = linked();
  onDisk(pageText('second'));
  expect([shown(), sync().unsaved()]).toEqual([['second'], []]);
  onDisk(undefined);
  expect([shown(), sync().unsaved()]).toEqual([[], []]);
});

it('offers an edit as a write in the file’s line ends, also after a restart, until it is on disk', () => {
  const original = `${pageText('first')}\r\n`;
  const { onDisk, edit, sync, restart, shown } = linked(original);
  edit('mine');
  restart();
  onDisk(original);
  const [{ write }] = sync().unsaved();
  expect(write).toMatchObject({
    path: `prefab-editor/${PATH}`,
    expected: original,
    text: expect.stringContaining('"mine"\r\n'),
  });
  onDisk(write.text);
  expect([shown(), sync().unsaved(), sync().state.getState().conflicts]).toEqual([
    ['mine'],
    [],
    [],
  ]);
});

it.each([
  ['mine', ['mine'], 1],
  ['disk', ['theirs'], 0],
])('asks when both sides have changed, and keeps %s', (keep, kept, unsaved) => {
  const { onDisk, edit, sync, shown, session } = linked();
  edit('mine');
  onDisk(pageText('theirs'));
  expect(shown()).toEqual(['mine']);
  expect(sync().unsaved()[0].obstacle).toContain('also changed on disk');
  sync().resolveConflict(PATH, keep);
  onDisk(pageText('theirs'));
  expect(shown()).toEqual(kept);
  expect(
    sync()
      .unsaved()
      .map(({ obstacle }) => obstacle),
  ).toEqual(Array(unsaved).fill(undefined));
  session.history.undo();
  expect(shown()).toEqual(['mine']);
});

it.each(['{ "format": 1, "na', pageText('theirs', 2)])(
  'keeps the page, and never writes over %s',
  (text) => {
    const { onDisk, edit, sync, shown } = linked();
    onDisk(text);
    edit('mine');
    onDisk(text);
    expect(shown()).toEqual(['mine']);
    expect(sync().state.getState().problems).toEqual([expect.stringContaining(PATH)]);
    expect(sync().unsaved()[0].obstacle).toContain('left as it is');
  },
);
