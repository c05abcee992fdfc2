// Runs the built command, as users do. `npm test` builds it first.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder, writeFolder } from '../../testing/folders';
import { HAND_WRITTEN_SET } from '../../testing/hand-written-set';
import { readTexts } from '../../testing/saving';
import { createDoc } from '../document/convert';
import { toWorkspace } from '../editor/storage/workspace-file';
import { hashOfEntry } from '../prefab/changes/entry-hash';
import { setIn } from '../prefab/common/json';
import { encodeText } from '../set/files/encodings';
import { writeBundle } from '../set/files/write-bundle';

const hand = await readTexts(HAND_WRITTEN_SET);
const entryNamed = (name) => hand.prefabs.find(({ prefab }) => prefab.name === name);
const withValue = (name, index, value) =>
  setIn(entryNamed(name).prefab, ['structure', 0, 'options', index, 'value'], value);
const CLOCK = withValue('Clock', 2, '30');
const CLOCK_OPTIONS = 'src/prefabs/structures/Clock/options.ts';

/** The set, in a folder of a Git repository. */
function checkout(files = HAND_WRITTEN_SET) {
  const scratch = scratchFolder(onTestFinished);
  const set = writeFolder(join(scratch, 'repo/sets/own'), Object.entries(files));
  const git = (args, input) =>
    execFileSync('git', ['-c', 'core.autocrlf=false', ...args], {
      cwd: set,
      input,
      stdio: 'pipe',
    }).toString();
  git(['init', '-q', join(scratch, 'repo')]);
  git(['add', '.']);
  const run = (path, ...flags) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [
      'bin/prefab-editor.js',
      'apply',
      path,
      '--to',
      set,
      ...flags,
    ]);
    return { status, stdout, stderr: String(stderr) };
  };
  const apply = (json, ...flags) => {
    writeFileSync(join(scratch, 'changes.json'), JSON.stringify(json));
    return run(join(scratch, 'changes.json'), ...flags);
  };
  const changed = () =>
    git(['ls-files', '--modified', '--others', '--exclude-standard']).split('\n').filter(Boolean);
  return { scratch, set, git, run, apply, changed };
}

it('changes the one line that a prefab’s JSON differs by, and nothing the second time', () => {
  const { set, apply, changed } = checkout();
  expect(apply(CLOCK)).toMatchObject({
    status: 0,
    stderr: `  ${CLOCK_OPTIONS}\nChanged 1 prefab in 1 file.\n`,
  });
  expect(changed()).toEqual([CLOCK_OPTIONS]);
  expect(readFileSync(join(set, CLOCK_OPTIONS), 'utf8')).toBe(
    HAND_WRITTEN_SET[CLOCK_OPTIONS].replace("'60'", "'30'"),
  );
  expect(apply(CLOCK)).toMatchObject({
    status: 0,
    stderr: 'The source already gives these prefabs.\n',
  });
});

it('takes a bundle or a workspace file, adds what is new, and deletes nothing', () => {
  const prefabs = [
    { isPartial: false, prefab: CLOCK },
    { isPartial: false, prefab: { ...CLOCK, name: 'Watch' } },
    entryNamed('Card'),
    entryNamed('Footer'),
  ];
  const [first, second] = [checkout(), checkout()];
  first.run(writeFolder(join(first.scratch, 'bundle'), writeBundle(prefabs, hand.assets)));
  second.apply(
    toWorkspace({
      records: createDoc('Set', prefabs).records(),
      assets: hand.assets,
      sampleRecords: {},
    }),
  );
  for (const { changed } of [first, second])
    expect(changed()).toEqual(['src/prefabs/watch.tsx', CLOCK_OPTIONS]);
});

it('does not undo what was edited by hand after a workspace took its source', () => {
  const card = 'src/prefabs/card.tsx';
  const edited = (path, from, to) =>
    checkout({ ...HAND_WRITTEN_SET, [path]: HAND_WRITTEN_SET[path].replace(from, to) });
  const doc = createDoc(
    'Set',
    hand.prefabs.map((each) => (each.prefab.name === 'Clock' ? { ...each, prefab: CLOCK } : each)),
  );
  const ties = doc.read.set().children.map((prefabId, index) => ({
    key: hand.prefabs[index].file,
    prefabId,
    ownHash: hashOfEntry(hand.prefabs[index]),
  }));
  const workspace = toWorkspace({
    records: doc.records(),
    assets: hand.assets,
    sampleRecords: {},
    keptSource: { source: hand.source, ties },
  });

  const elsewhere = edited(card, 'In short', 'By hand');
  expect(elsewhere.apply(workspace).stderr).toContain('Card: Only the folder has changed it');
  expect(elsewhere.changed()).toEqual([CLOCK_OPTIONS]);

  const both = edited(CLOCK_OPTIONS, "testing('Clock')", "testing('By hand')");
  const { status, stderr } = both.apply(workspace);
  expect(stderr).toContain('Clock: Both the workspace and the folder have changed it.');
  expect([status, both.changed()]).toEqual([1, []]);
});

it('changes a shared definition only with --shared', () => {
  const [own, shared] = [checkout(), checkout()];
  own.apply(withValue('Footer', 0, 'grid'));
  expect(own.changed()).toEqual(['src/prefabs/partials/footer.tsx']);
  expect(shared.apply(withValue('Footer', 0, 'grid'), '--shared').stderr).toContain(
    'and with them 4 other prefabs',
  );
  expect(shared.changed()).toEqual(['src/prefabs/structures/Panel/options.ts']);
});

it.each(['utf-8', 'utf-16le', 'windows-1252'])(
  'prints with --dry-run a patch that Git applies, to files in %s',
  (name) => {
    const banner = HAND_WRITTEN_SET['src/prefabs/banner.tsx'].slice(1).trimEnd();
    const files = {
      ...HAND_WRITTEN_SET,
      'src/prefabs/banner.tsx': '',
      'src/prefabs/één banner.tsx': encodeText(banner, { name, hasMark: name !== 'windows-1252' }),
    };
    const changes = [
      { ...withValue('Banner', 0, 'grid'), category: 'THÉ' },
      { ...CLOCK, name: 'Watch' },
    ];
    const [patched, written] = [checkout(files), checkout(files)];
    const { status, stdout } = patched.apply(changes, '--dry-run');
    expect([status, patched.changed()]).toEqual([0, []]);
    patched.git(['apply'], stdout);
    written.apply(changes);
    expect(patched.changed()).toHaveLength(2);
    for (const path of ['src/prefabs/één banner.tsx', 'src/prefabs/watch.tsx'])
      expect(readFileSync(join(patched.set, path))).toEqual(readFileSync(join(written.set, path)));
  },
);

describe('writes nothing, and says why', () => {
  it('for a prefab with errors', () => {
    const { apply, changed } = checkout();
    const { status, stderr } = apply([
      CLOCK,
      setIn(entryNamed('Panel').prefab, ['structure', 0, 'name'], 'Pnael'),
    ]);
    expect([status, changed()]).toEqual([1, []]);
    expect(stderr).toContain('no component named “Pnael”');
  });

  it('for a prefab that cannot be edited in place, until --rewrite', () => {
    const packed = { name: 'Packed', icon: 'PanelIcon', category: 'CONTENT', structure: [] };
    const { apply, changed } = checkout({
      ...HAND_WRITTEN_SET,
      'src/prefabs/packed.ts': `export default JSON.parse('${JSON.stringify(packed)}');`,
    });
    const changes = [CLOCK, { ...packed, category: 'X' }];
    expect(apply(changes)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Packed: .*changes the category.*--rewrite/),
    });
    expect(changed()).toEqual([]);
    expect(apply(changes, '--rewrite').status).toBe(0);
    expect(changed()).toContain('src/prefabs/packed.ts');
  });

  it('for source that does not parse, a read-only file, twin names and a missing folder', () => {
    const broken = checkout({ ...HAND_WRITTEN_SET, 'src/prefabs/note.ts': '\nexport default (' });
    expect(broken.apply(CLOCK)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('src/prefabs/note.ts, line 2'),
    });
    const { set, scratch, apply, changed } = checkout();
    chmodSync(join(set, CLOCK_OPTIONS), 0o444);
    expect(apply(CLOCK)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is read-only'),
    });
    expect(apply([CLOCK, CLOCK])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('two prefabs named “Clock”'),
    });
    expect(apply(CLOCK, '--to', join(scratch, 'nope'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no such folder'),
    });
    expect([broken.changed(), changed()]).toEqual([[], []]);
  });
});
