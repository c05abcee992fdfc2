import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { evaluateInThread } from '../src/cli/input/evaluate-in-thread';
import { createCatalog } from '../src/prefab/catalog';
import { checkPrefabs } from '../src/prefab/checks/set';
import { resolvePrefabs } from '../src/prefab/resolve';
import { ReadError } from '../src/set/files/component-set';
import { writeBundle } from '../src/set/files/write-bundle';
import { readPasted, readSet } from '../src/set/read/read-set';
import { SEED } from '../testing/arbitraries';
import { component, COMPONENTS, prefab } from '../testing/builders';
import { inputFile, readFiles } from '../testing/samples';
import { classicComponent, classicPrefab, sdkPrefab } from '../testing/source-files';
import { claimingSize, withRawName, zipOf } from '../testing/zips';
import fc from 'fast-check';

const NAME = 'Café “€5”';
const SAMPLE = prefab([component('Text')], { name: NAME });
const JSON_TEXT = JSON.stringify([SAMPLE], null, 2);
const namesIn = ({ prefabs }) => prefabs.map((entry) => entry.prefab.name);

const WINDOWS_1252 = { '“': 0x93, '”': 0x94, '€': 0x80 };
const FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) =>
    Buffer.from([...text].map((letter) => WINDOWS_1252[letter] ?? letter.charCodeAt(0))),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
};

describe.each(Object.entries(FORMS))('saved with %s', (form, save) => {
  it.each([
    ['prefabs.json', JSON_TEXT],
    ['card.js', classicPrefab(NAME, 'beforeCreate: () => {\n},')],
    ['card.tsx', sdkPrefab(NAME)],
  ])('%s reads the same', async (path, text) => {
    const clean = await readFiles({ [path]: text });
    expect(namesIn(clean)).toEqual([NAME]);
    const read = await readFiles({ [path]: save(text) });
    expect({ ...read, fileProblems: [] }).toEqual(clean);
    expect(read.fileProblems.map(({ rule }) => rule)).toEqual(
      form === 'Windows-1252' ? ['not-utf8'] : [],
    );
  });
});

it.each([
  ['one object', JSON.stringify(SAMPLE)],
  [
    'comments and trailing commas',
    `// Mine\n${JSON_TEXT.replace('"descendants": []', '"descendants": [], /* ] */').replace(/\}\n\]$/, '},\n]')}`,
  ],
  ['a code fence', `\`\`\`json\n${JSON_TEXT}\n\`\`\`\n`],
])('JSON with %s gives the clean result', async (_, text) => {
  expect(
    (await readFiles({ 'My prefab.JSON': text })).prefabs.map((entry) => entry.prefab),
  ).toEqual([SAMPLE]);
});

describe('finding the set', () => {
  const SOURCE = {
    'src/prefabs/a.tsx': sdkPrefab('From source', "import './café';"),
    'src/prefabs/café.ts': '',
    'src/components/text.js': classicComponent('Text'),
  };
  const under = (prefix, files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [prefix + path, text]));
  const renamed = (change) =>
    Object.fromEntries(Object.entries(SOURCE).map(([path, text]) => [change(path), text]));
  const LITTER = {
    '__MACOSX/src/prefabs/._a.tsx': '\0',
    'src/prefabs/._a.tsx': '\0',
    'src/prefabs/.DS_Store': '\0',
    'node_modules/x/src/prefabs/b.js': '!',
    'tmp/1/prefabs/a.js': '!',
    '.git/src/prefabs/b.js': '!',
  };
  const named = (bytes) =>
    withRawName(
      zipOf(renamed((path) => path.replace('é', 'Q'.repeat(bytes.length)))),
      `caf${'Q'.repeat(bytes.length)}`,
      [...Buffer.from('caf'), ...bytes],
    );

  it.each([
    ['a folder with spaces and accents', under('Mijn sét/', SOURCE)],
    ['its src folder', SOURCE],
    ['a folder with litter', under('set/', { ...SOURCE, ...LITTER })],
    [
      'a folder that also has a bundle',
      under('set/', { ...SOURCE, 'dist/prefabs.json': JSON_TEXT }),
    ],
    [
      'upper-case extensions',
      under(
        'set/',
        renamed((path) => path.replace(/\.\w+$/, (ending) => ending.toUpperCase())),
      ),
    ],
    [
      'names with loose accents, as on macOS',
      under(
        'set/',
        renamed((path) => path.normalize('NFD')),
      ),
    ],
    ['a zip', { 'SET.ZIP': zipOf({ ...SOURCE, ...LITTER }) }],
    ['a repository download', { 'set.zip': zipOf(under('set-main/', SOURCE)) }],
    ['a zip with backslashes', { 'set.zip': zipOf(renamed((path) => path.replaceAll('/', '\\'))) }],
    ['a zip with unflagged UTF-8 names', { 'set.zip': named([0xc3, 0xa9]) }],
    ['a zip with DOS names', { 'set.zip': named([0x82]) }],
    [
      'a zip with paths that climb out',
      {
        'set.zip': zipOf({
          ...SOURCE,
          '../src/prefabs/b.js': '!',
          'src/../../src/prefabs/c.js': '!',
        }),
      },
    ],
  ])('in %s', async (_, files) => {
    const set = await readFiles(files);
    expect(set.fileProblems.filter(({ rule }) => rule === 'broken-file')).toEqual([]);
    expect(namesIn(set)).toEqual(['From source']);
    expect(set.assets.components).toHaveLength(1);
  });

  it('takes bundle.js along with source', async () => {
    expect(
      (await readFiles(under('set/', { ...SOURCE, 'dist/bundle.js': 'built' }))).assets.script,
    ).toBe('built');
  });

  it('finds a bundle below the top of a folder or zip', async () => {
    const bundle = {
      'my-set/dist/Prefabs.json': JSON_TEXT,
      'my-set/dist/templates.json': JSON.stringify(COMPONENTS),
      'my-set/package.json': '{}',
    };
    for (const files of [bundle, { 'a.zip': zipOf(bundle) }]) {
      expect(await readFiles(files)).toMatchObject({
        name: 'my-set',
        prefabs: [{ prefab: SAMPLE }],
        assets: { components: COMPONENTS },
      });
    }
  });
});

describe('on its own', () => {
  it('a prefab has its component names unchecked', async () => {
    const { prefabs, assets } = await readFiles({ 'a.json': prefab([component('Anything')]) });
    expect(checkPrefabs(prefabs, createCatalog(assets))).toEqual([]);
  });

  it('a component opens as a set without prefabs', async () => {
    expect(await readFiles({ 'a.js': classicComponent('Badge') })).toMatchObject({
      prefabs: [],
      assets: { components: [{ name: 'Badge', jsx: '<div />' }] },
    });
  });

  it.each([
    JSON_TEXT,
    `// Copied\n${JSON_TEXT}`,
    classicPrefab(NAME),
    sdkPrefab(NAME),
    `\`\`\`tsx\n${sdkPrefab(NAME)}\`\`\``,
  ])('pasted text %# is read as what it is', async (text) => {
    expect(namesIn(await readPasted(text, evaluateInThread))).toEqual([NAME]);
  });
});

it('keeps __proto__ as plain data', async () => {
  const fields = '"__proto__":{"polluted":true},"name":"A","structure":[]';
  const set = await readFiles({ 'a.json': `{${fields},}`, 'b.js': `JSON.parse('{${fields}}')` });
  expect(writeBundle(set.prefabs, set.assets).get('prefabs.json')).toBe(
    `[{${fields}},{${fields}}]\n`,
  );
  expect({}.polluted).toBeUndefined();
});

// A zip cannot claim more than a thousand times its packed size, so this must not pack well.
const NOISE = createHash('shake128', { outputLength: 2 ** 21 }).digest();

const nested = (levels) =>
  '{"structure":' + '[{"descendants":'.repeat(levels) + '[]' + '}]'.repeat(levels) + '}';

describe('a refusal names the file, the place and the cause', () => {
  it.each([
    [{ 'a.json': '' }, 'a.json: it is empty.'],
    [{ 'a.json': '<!DOCTYPE html><h1>404</h1>' }, 'a.json: it holds a web page'],
    [{ 'a.json': JSON_TEXT.slice(0, 60) }, /^a.json, line 5, column 5: it ends in the middle/],
    [{ 'a.json': '{\n "a": 1\n "b": 2 }' }, 'a.json, line 3, column 2: a comma is missing.'],
    [{ 'a.json': '{“a”: 1}' }, 'straight double quotes'],
    [
      {
        'a.json': Buffer.concat([Buffer.from('["é",\n"'), Buffer.from([0xe9]), Buffer.from('"]')]),
      },
      'a.json, line 2: its encoding is unclear',
    ],
    [{ 'a.json': '42' }, 'a single value'],
    [{ 'package.json': '{"name": "x"}' }, 'package.json: it holds no prefabs or components'],
    [{ 'notes.txt': 'x' }, 'notes.txt: this kind of file'],
    [
      { 'a.tsx': sdkPrefab('A', "import './structures';") },
      /^a.tsx, line 2: .* Open the set’s whole folder/,
    ],
    [{ 'photos/a.png': 'x' }, 'it holds no component set'],
    [{ 'all/a/prefabs.json': '[]', 'all/b/prefabs.json': '[]' }, 'several sets (all/a, all/b)'],
    [
      { 'a.zip': zipOf({ 'prefabs.json': JSON_TEXT }).subarray(0, 90) },
      'a.zip: it is not a zip that can be read',
    ],
    [
      { 'a.zip': claimingSize(zipOf({ 'prefabs.json': NOISE }), 2 ** 30) },
      'a.zip: it unpacks to more than 500 MB',
    ],
    [{ 'a.json': nested(100_000) }, 'a.json: it is nested more than 500 levels'],
    [{ 'a.json': `// Note\n${nested(100_000)}` }, 'a.json: it is nested more than 500 levels'],
    [{ 'a.js': `(${nested(100_000)})` }, /^a.js.*(stack|nested)/],
    [
      { 'a.json': `{"structure":[${'{},'.repeat(200_000)}{}]}` },
      'more than 200,000 prefabs and nodes',
    ],
  ])('case %#', async (files, message) => {
    const reading = readFiles(files);
    await expect(reading).rejects.toThrow(message);
    await expect(reading).rejects.toBeInstanceOf(ReadError);
  });

  it('for a file that is too large, without reading it', async () => {
    const file = { ...inputFile('a.json', ''), size: 2 ** 30, read: () => expect.unreachable() };
    await expect(readSet('a.json', [file], evaluateInThread)).rejects.toThrow(
      'a.json: it is 1024 MB; the most allowed is 400 MB.',
    );
  });
});

function useFully({ prefabs, assets }) {
  checkPrefabs(prefabs, createCatalog(assets));
  resolvePrefabs(prefabs);
  return writeBundle(prefabs, assets);
}

it('the deepest tree that is allowed can be checked, resolved and written', async () => {
  expect(
    useFully(await readFiles({ 'a.json': nested(249) }))
      .get('prefabs.json')
      .match(/hash/g),
  ).toHaveLength(249);
});

it('damaged files of every kind end in a result or a clear message', async () => {
  const source = {
    'src/prefabs/a.tsx': sdkPrefab('A', '', "component('Text', { options: { a: text('A') } }, [])"),
    'src/prefabs/b.js': classicPrefab('B', 'beforeCreate: () => <b />,'),
    'src/components/c.js': classicComponent('Text', "B.triggerEvent('a')"),
    'src/interactions/d.ts': 'function d({ a }: { a: number }): void {}',
  };
  const samples = Object.entries({
    'prefabs.json': JSON_TEXT,
    'set/templates.json': JSON.stringify(COMPONENTS),
    'set.zip': zipOf(source),
    ...source,
  });
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom('null', '[]', '{}', '"', ',', '0', '/*', '`', '\\')
      .map((text) => Buffer.from(text)),
  );
  const damage = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(12), piece), {
    minLength: 1,
    maxLength: 3,
  });
  const outcomes = new Set();
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    damage,
    async ([path, content], cuts) => {
      const bytes = cuts.reduce((before, [at, length, insert]) => {
        const start = at % (before.length + 1);
        return Buffer.concat([before.subarray(0, start), insert, before.subarray(start + length)]);
      }, Buffer.from(content));
      try {
        const set = await readFiles({ [path]: bytes });
        useFully(set);
        outcomes.add(set.fileProblems.length > 0 ? 'problem' : 'result');
      } catch (error) {
        if (!(error instanceof ReadError)) throw error;
        expect(error.message).toMatch(/^\S.*: .{10,}/s);
        outcomes.add('message');
      }
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 2000 });
  expect(outcomes.size).toBe(3);
});
