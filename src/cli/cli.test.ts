// Runs the built command, as users do. `npm test` builds it first.
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { component, COMPONENTS, prefab } from '../../testing/builders';
import { writeFolder } from '../../testing/folders';
import { STARTER } from '../../testing/samples';
import { classicPrefab } from '../../testing/source-files';

const scratch = mkdtempSync(join(tmpdir(), 'prefab-editor-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ['bin/prefab-editor.js', ...args], { encoding: 'utf8' });

const contentsOf = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

function bundleOf(name, prefabs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'prefabs.json'), JSON.stringify(prefabs));
  writeFileSync(join(folder, 'templates.json'), JSON.stringify(COMPONENTS));
  return folder;
}

const STARTER_BUNDLE = join(scratch, 'starter');
run('export', STARTER, '--format', 'bundle', '--out', STARTER_BUNDLE);

const faulty = bundleOf('faulty', [
  prefab([component('Nope')], { name: 'Broken' }),
  prefab([], { name: 'Sound' }),
]);
const doubtful = bundleOf('doubtful', [prefab([component('Row', {}, [component('Text')])])]);

describe('diff', () => {
  it('exits 0 for source and its bundle, 1 for a difference, and 2 if a file cannot be read', () => {
    expect(run('diff', STARTER, STARTER_BUNDLE)).toMatchObject({
      status: 0,
      stdout: 'No differences.\n',
    });
    const { status, stdout } = run('diff', doubtful, bundleOf('emptied', []), '--json');
    expect(JSON.parse(stdout)).toEqual({
      breaking: 0,
      differences: [
        {
          kind: 'removed',
          area: 'prefab',
          subject: 'Sample',
          message: 'Removed the prefab.',
          breaking: false,
          reaches: [],
        },
      ],
    });
    expect(status).toBe(1);
    const torn = writeFolder(join(scratch, 'torn'), [['src/prefabs/a.js', '(() => ({']]);
    expect(run('diff', doubtful, torn)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('torn/src/prefabs/a.js:1: '),
    });
  });
});

describe('check', () => {
  it('exits 0 for a clean set, and for warnings unless strict', () => {
    expect(run('check', STARTER_BUNDLE, '--strict')).toMatchObject({
      status: 0,
      stdout: '45 prefabs: 0 errors, 0 warnings.\n',
    });
    expect(run('check', doubtful).status).toBe(0);
    expect(run('check', doubtful, '--strict').status).toBe(1);
  });

  it('prints errors as JSON, and exits 1', () => {
    const { status, stdout } = run('check', faulty, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      prefabs: 2,
      problems: [
        {
          severity: 'error',
          rule: 'unknown-component',
          prefab: 'Broken',
          path: ['structure', 0, 'name'],
          message: 'Nope: the set has no component named “Nope”. Choose one that it has.',
          file: 'prefabs.json',
        },
      ],
    });
  });
});

describe('source', () => {
  it('wins over a bundle beside it, and a broken file is an error with its line', () => {
    const own = join(scratch, 'both');
    cpSync(STARTER, own, { recursive: true });
    cpSync(STARTER_BUNDLE, join(own, 'dist'), { recursive: true });
    cpSync(join(faulty, 'prefabs.json'), join(own, 'dist/prefabs.json'));
    writeFileSync(join(own, 'src/prefabs/bad.ts'), 'console.log("noise");\nthrow new Error("No");');
    const { status, stdout } = run('check', own, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      prefabs: 45,
      problems: [{ rule: 'broken-file', file: 'src/prefabs/bad.ts', line: 2 }],
    });
    expect(run('export', own, '--format', 'resolved').status).toBe(1);
    expect(run('export', own, '--format', 'resolved', '--prefab', 'Tabs').status).toBe(0);
  });

  it('can be one file, whose imports are found on disk', () => {
    expect(run('check', `${STARTER}/src/prefabs/heroBanner.tsx`).stdout).toBe(
      '1 prefab: 0 errors, 0 warnings.\n',
    );
  });

  it('gives the same when large enough to be read on two threads', () => {
    const own = join(scratch, 'large');
    cpSync(STARTER, own, { recursive: true });
    appendFileSync(join(own, 'src/components/text.js'), `// ${'-'.repeat(300_000)}`);
    run('export', own, '--format', 'bundle', '--out', join(own, 'out'));
    expect(contentsOf(join(own, 'out'))).toEqual(contentsOf(STARTER_BUNDLE));
  });

  it('is said to be run, in the help', () => {
    expect(run('check', '--help').stdout).toContain('code is run');
  });
});

describe('export', () => {
  it('prints a list, or one object, with ids that a seed repeats', () => {
    const resolved = (...args) =>
      JSON.parse(run('export', STARTER_BUNDLE, '--format', 'resolved', ...args).stdout);
    const all = resolved('--seed', 'a');
    expect(all).toHaveLength(45);
    expect(all).toContainEqual(resolved('--seed', 'a', '--prefab', 'Hero banner'));
    expect(all).not.toContainEqual(resolved('--prefab', 'Hero banner'));
  });

  it('writes a bundle, and leaves no prefabs of an earlier export behind', () => {
    const out = join(scratch, 'out');
    expect(run('export', STARTER_BUNDLE, '--format', 'bundle', '--out', out)).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(contentsOf(out)).toEqual(contentsOf(STARTER_BUNDLE));
    run('export', STARTER_BUNDLE, '--format', 'bundle', '--out', out, '--prefab', 'Tabs');
    expect(readdirSync(out)).toEqual(['interactions.json', 'prefabs.json', 'templates.json']);
  });

  it('is blocked by errors in what it exports, unless forced', () => {
    const out = join(scratch, 'blocked');
    expect(run('export', faulty, '--format', 'bundle', '--out', out)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no component named'),
    });
    expect(existsSync(out)).toBe(false);
    expect(run('export', faulty, '--format', 'resolved', '--prefab', 'Sound').status).toBe(0);
    expect(run('export', faulty, '--format', 'bundle', '--out', out, '--force').status).toBe(0);
  });

  it('will not write part of a set over the set itself', () => {
    const own = join(scratch, 'own');
    cpSync(STARTER_BUNDLE, join(own, 'dist'), { recursive: true });
    expect(
      run('export', own, '--format', 'bundle', '--prefab', 'Tabs', '--out', join(own, 'dist'))
        .status,
    ).toBe(2);
    expect(
      run('export', own, '--format', 'resolved', '--out', join(own, 'dist/prefabs.json')).status,
    ).toBe(2);
    expect(run('check', own).stdout).toMatch(/^45 prefabs/);
  });
});

it.each([
  [['check', 'no/such/path'], /no such file/],
  [['check', 'README.md'], /README.md: this kind of file/],
  [['check'], /missing required argument/],
  [['export', STARTER_BUNDLE], /--format/],
  [['export', STARTER_BUNDLE, '--format', 'bundle'], /--out/],
  [
    ['export', STARTER_BUNDLE, '--format', 'resolved', '--prefab', 'Hero baner'],
    /Did you mean “Hero banner”/,
  ],
])('%j exits 2 with a message', (args, message) => {
  expect(run(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it('suggests the command that was meant', () => {
  for (const args of [['chekc'], ['chekc', STARTER, '--json']])
    expect(run(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean “check”?'),
    });
});

it('exports over files that differ only in line ends, and leaves those', () => {
  const out = join(scratch, 'line-ends');
  const exporting = () => run('export', doubtful, '--format', 'classic', '--out', out).status;
  exporting();
  const path = join(out, 'src/prefabs/sample.js');
  const windows = readFileSync(path, 'utf8').replaceAll('\n', '\r\n');
  writeFileSync(path, windows);
  expect([exporting(), readFileSync(path, 'utf8')]).toEqual([0, windows]);
});

it('exports a set whose files only the vendor’s build refuses, and says how to check types', () => {
  const set = join(scratch, 'commented');
  cpSync(STARTER, set, { recursive: true });
  writeFileSync(join(set, 'src/prefabs/mine.js'), `// Mine\n${classicPrefab('Mine')}`);
  expect(run('check', set)).toMatchObject({ status: 1, stderr: '' });
  expect(
    run('export', set, '--format', 'bundle', '--out', join(scratch, 'commented-out')),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('[refused-file]'),
  });
  writeFolder(set, [['node_modules/@betty-blocks/cli/package.json', '{ "version": "25.108.0" }']]);
  expect(run('check', set).stderr).toContain('npx bb components build');
});
