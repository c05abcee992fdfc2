import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { vendorServeCommand } from '../../../peers/vendor-build.js';
import { saveFile, scratchFolder, writeFolder } from '../../../testing/folders';
import { linkedSet, SET_FILES } from '../../../testing/linked';
import { busyPort, startServer } from '../../../testing/running-command';
import { readStarter, STARTER } from '../../../testing/samples';
import { classicPrefab, sdkPrefab } from '../../../testing/source-files';
import { bundlePieces, writeBundle } from '../../set/files/write-bundle';

const [CARD, PLAIN] = ['src/prefabs/card.tsx', 'src/prefabs/plain.js'];
const read = (...path) => readFileSync(join(...path), 'utf8');
const keysOf = ({ prefabs }) => prefabs.map(({ key }) => key).sort();

/** `fetch` would tidy the path and set the host itself. */
const send = (origin, path, headers, method = 'POST') =>
  new Promise((resolve, reject) => {
    const sent = request(origin, { path, method, headers }, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) }),
    );
    sent.on('error', reject).end(method === 'POST' ? '{}' : undefined);
  });

describe('a change on disk', () => {
  it('runs again only what depends on the file', async () => {
    const random = sdkPrefab(
      'Dice',
      '',
      "component('Text', { options: {}, label: String(Math.random()) }, [])",
    );
    const { root, call, folder, afterChange } = await linkedSet({
      ...SET_FILES,
      'src/prefabs/dice.tsx': random,
    });
    const before = folder.state;
    const after = await afterChange(() =>
      saveFile(root, 'src/words.ts', "export const title = 'Bye';"),
    );
    expect(
      keysOf({
        prefabs: after.prefabs.filter(({ hash }, index) => hash !== before.prefabs[index].hash),
      }),
    ).toEqual([CARD]);
    expect(after.assetsHash).toBe(before.assetsHash);
    const { entries } = await call('read', { keys: [CARD], withAssets: false });
    expect(entries[0].prefab.structure[0].options[0].value).toBe('Bye');
  });

  it('follows files that break, are fixed, come and go', async () => {
    const { root, afterChange } = await linkedSet();
    const broken = await afterChange(() => saveFile(root, 'src/words.ts', '\nexport const = ;'));
    expect(broken.fileProblems).toMatchObject([
      { rule: 'broken-file', file: 'src/words.ts', line: 2 },
    ]);
    const fixed = await afterChange(() =>
      saveFile(root, 'src/words.ts', SET_FILES['src/words.ts']),
    );
    expect([keysOf(fixed), fixed.fileProblems]).toEqual([[CARD, PLAIN], []]);
    expect(
      keysOf(await afterChange(() => saveFile(root, 'src/prefabs/zed.js', classicPrefab('Zed')))),
    ).toHaveLength(3);
    expect(keysOf(await afterChange(() => rmSync(join(root, PLAIN))))).toEqual([
      CARD,
      'src/prefabs/zed.js',
    ]);
  });
});

describe('saving', () => {
  const replacePlain = { path: PLAIN, text: classicPrefab('Renamed'), expected: SET_FILES[PLAIN] };

  it('keeps a copy of the file that it replaces', async () => {
    const { root, save } = await linkedSet();
    const { backupFolder } = await save(replacePlain);
    expect([read(root, PLAIN), read(root, backupFolder, PLAIN)]).toEqual([
      replacePlain.text,
      SET_FILES[PLAIN],
    ]);
  });

  it('writes nothing if any file is not as the user saw it', async () => {
    const { root, save } = await linkedSet();
    const writes = [replacePlain, { path: CARD, text: '', expected: null }];
    await expect(save(...writes)).rejects.toMatchObject({
      status: 409,
      message: expect.stringContaining(CARD),
    });
    expect([read(root, PLAIN), read(root, CARD)]).toEqual([SET_FILES[PLAIN], SET_FILES[CARD]]);
  });

  it('writes nothing if a file that the proof ran has changed', async () => {
    const { root, save } = await linkedSet();
    const saving = save(replacePlain);
    writeFileSync(join(root, 'src/words.ts'), "export const title = 'Bye';");
    await expect(saving).rejects.toMatchObject({ status: 409 });
    expect(read(root, PLAIN)).toBe(SET_FILES[PLAIN]);
  });

  it('leaves a read-only file alone', async () => {
    const { root, save } = await linkedSet();
    chmodSync(join(root, PLAIN), 0o444);
    await expect(save(replacePlain)).rejects.toThrow(`${PLAIN} is read-only. Nothing was written.`);
  });

  it.each([
    ['its folder cannot be made', 'src/prefab-parts', 'src/prefab-parts/a/options.ts'],
    ['a folder is in its place', 'src/prefabs/taken.js/file', 'src/prefabs/taken.js'],
  ])('leaves the folder as it was when a write fails because %s', async (_, obstacle, path) => {
    const { root, save } = await linkedSet({ ...SET_FILES, [obstacle]: '' });
    const before = readdirSync(join(root, 'src'), { recursive: true });
    await expect(save(replacePlain, { path, text: '', expected: null })).rejects.toThrow(
      'The folder is as it was',
    );
    expect(read(root, PLAIN)).toBe(SET_FILES[PLAIN]);
    expect(readdirSync(join(root, 'src'), { recursive: true })).toEqual(before);
  });
});

describe('a request', () => {
  it('needs the server’s own host and origin, and its token', async () => {
    const { origin, token } = await linkedSet();
    const authorization = `Bearer ${token}`;
    const statusOf = async (headers, path = '/api/folder', method) =>
      (await send(origin, path, headers, method)).status;
    expect(await statusOf({ authorization, origin })).toBe(200);
    expect(await statusOf({ authorization, host: 'example.test' })).toBe(403);
    expect(await statusOf({ host: 'example.test' }, '/', 'GET')).toBe(403);
    for (const other of ['http://example.test', 'null', 'http://127.0.0.1:1'])
      expect(await statusOf({ authorization, origin: other })).toBe(403);
    for (const route of [
      'folder',
      'read',
      'source',
      'open',
      'save',
      'fixFile',
      'serve',
      'bundle',
    ]) {
      expect(await statusOf({}, `/api/${route}`)).toBe(401);
      expect(
        await statusOf({ authorization: `${authorization.slice(0, -1)}!` }, `/api/${route}`),
      ).toBe(401);
    }
    expect(await statusOf({ authorization }, '/api/save')).toBe(400);
    expect(await statusOf({ authorization }, '/api/constructor')).toBe(404);
  });

  it('writes and opens only inside the folder, though it reads through links', async () => {
    const { scratch, root, origin, call, save, afterChange } = await linkedSet({
      ...SET_FILES,
      '.env': 'secret',
    });
    const outside = writeFolder(join(scratch, 'outside'), [['secret.js', classicPrefab('Secret')]]);
    // All in one change: one that came later would make the saves below stale.
    const linked = await afterChange(() => {
      symlinkSync(outside, join(root, 'src/prefabs/out'));
      symlinkSync(join(outside, 'secret.js'), join(root, 'src/prefabs/linked.js'));
      symlinkSync(join(outside, 'missing.js'), join(root, 'src/prefabs/dangling.js'));
      symlinkSync(scratch, join(root, 'src/up'));
    });
    expect(keysOf(linked)).toEqual([CARD, 'src/prefabs/linked.js', PLAIN]);
    const paths = [
      '../outside/secret.js',
      'src/prefabs/../../../outside/secret.js',
      join(outside, 'secret.js'),
      'src\\..\\..\\x.js',
      'src/prefabs/out/secret.js',
      'src/prefabs/out/new.js',
      'src/prefabs/linked.js',
      'src/prefabs/dangling.js',
      '.env',
    ];
    for (const path of paths) {
      await expect(call('open', { path, line: 1 }), path).rejects.toMatchObject({
        status: 403,
      });
      await expect(save({ path, text: '', expected: null }), path).rejects.toMatchObject({
        status: 403,
      });
    }
    expect(readdirSync(outside)).toEqual(['secret.js']);
    expect(read(outside, 'secret.js')).toBe(classicPrefab('Secret'));
    expect(JSON.stringify(await call('source', {}))).not.toMatch(/"secret"|src\/up/);
    for (const path of ['/../set/.env', '/%2e%2e/set/.env', '/src/words.ts'])
      expect((await send(origin, path, {}, 'GET')).status).toBeGreaterThanOrEqual(400);
  });

  it('can write only the set’s code', async () => {
    const { root, save } = await linkedSet();
    for (const path of [
      'package.json',
      'webpack.config.js',
      'src/components/a.sh',
      'src/prefabs/run.sh',
    ])
      await expect(save({ path, text: '', expected: null })).rejects.toMatchObject({ status: 403 });
    expect(existsSync(join(root, 'package.json'))).toBe(false);
    await save({ path: 'src/components/new.js', text: 'new', expected: null });
    expect(read(root, 'src/components/new.js')).toBe('new');
  });

  it('reads as page files only scripts and style sheets inside the folder', async () => {
    const { scratch, root, call } = await linkedSet({
      ...SET_FILES,
      '.env': 'secret',
      'node_modules/a/a.js': 'one',
    });
    writeFileSync(join(scratch, 'outside.js'), 'secret');
    symlinkSync(join(scratch, 'outside.js'), join(root, 'link.js'));
    const paths = [
      './node_modules/a/a.js',
      '.env',
      '../outside.js',
      join(scratch, 'outside.js'),
      'link.js',
      'gone.css',
    ];
    const { stamp, files } = await call('pageFiles', { paths });
    expect(files.map(({ text, failure }) => failure === undefined && text)).toEqual([
      'one',
      false,
      false,
      false,
      false,
      false,
    ]);
    expect(JSON.stringify(files)).not.toContain('secret');
    const later = call('pageFiles', { paths, after: stamp });
    saveFile(root, 'node_modules/a/a.js', 'three');
    expect((await later).files[0].text).toBe('three');
  });
});

it('serves the files and headers that `bb components serve` does, read-only', async () => {
  const { prefabs, assets: own } = await readStarter();
  const assets = { ...own, script: 'window.é = 1;' };
  const { scratch, call } = await linkedSet();
  const built = join(scratch, 'built');
  writeFolder(join(built, 'dist'), writeBundle(prefabs, assets));
  const { port, release } = await busyPort();
  await release();
  const peer = await startServer(...vendorServeCommand(port), { cwd: built });
  onTestFinished(peer.stop);

  const { url } = await call('serve', { port: 0 });
  const files = Object.fromEntries(bundlePieces(prefabs, assets));
  await call('bundle', {
    files,
    pieces: Object.fromEntries(
      Object.values(files)
        .flat()
        .map((piece) => [piece, piece]),
    ),
  });
  const answerOf = async (base, name) => {
    const response = await fetch(`${base}/${name}`);
    const headers = [...response.headers].map(([key, value]) => [
      key,
      /date|modified/.test(key) || value.trim(),
    ]);
    return response.ok ? { headers, body: await response.text() } : response.status;
  };
  for (const name of [...Object.keys(files), 'prefabs.json?t=1', 'styles.json'])
    expect(await answerOf(url, name), name).toEqual(await answerOf(peer.url, name));
  expect((await fetch(`${url}/prefabs.json`, { method: 'PUT', body: '[]' })).status).toBe(405);
});

describe('the command', () => {
  const run = (...args) =>
    spawnSync(process.execPath, ['bin/prefab-editor.js', '--no-open', ...args], {
      encoding: 'utf8',
      timeout: 30_000,
    });

  it('names a busy port, as does serving', async () => {
    const { port, release } = await busyPort();
    onTestFinished(release);
    expect(run(STARTER, '--port', String(port))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
    await expect((await linkedSet()).call('serve', { port })).rejects.toThrow(
      `Port ${port} is in use`,
    );
  });

  it('says why a folder is no set', () => {
    const folder = scratchFolder(onTestFinished);
    writeFileSync(join(folder, 'notes.txt'), 'Hello');
    expect(run(folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('src/prefabs'),
    });
    expect(run(join(folder, 'nope'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no such folder'),
    });
  });
});
