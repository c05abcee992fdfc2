import { describe, expect, it } from 'vitest';
import { SourceEvaluation } from '../src/set/evaluate/evaluate';
import { readSet } from '../src/set/read/read-set';
import { inputFile, readFiles } from '../testing/samples';
import { classicComponent, classicPrefab, sdkPrefab } from '../testing/source-files';

const SDK = '@betty-blocks/component-sdk';
const inSet = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`set/src/${path}`, text]));
/** These sets are too small for the vendor's build to find their prefabs, which is not the point here. */
async function read(files) {
  const set = await readFiles(inSet(files));
  return { ...set, fileProblems: set.fileProblems.filter(({ rule }) => rule !== 'skipped-file') };
}
const namesIn = ({ prefabs }) => prefabs.map(({ prefab }) => prefab.name);

/** As the browser does it: loops guarded from the start, and pop-up sources kept. */
function readAsBrowser(files) {
  const inputs = Object.entries(inSet(files)).map(([path, text]) => inputFile(path, text));
  return readSet('set', inputs, async (request) => {
    const evaluation = new SourceEvaluation({
      ...request,
      guardsLoops: true,
      keepsPopupSources: true,
    });
    request.entries.forEach((entry) => evaluation.read(entry));
    return evaluation.finish();
  });
}

describe('SDK source', () => {
  it('follows indexes, JSON, deep SDK paths and imports in another case, and ignores type errors', async () => {
    const set = await read({
      'prefabs/card.tsx': sdkPrefab(
        'Card',
        `import { PropertyKind } from '${SDK}/build/prefabs/types/property';
         import { Gone } from '${SDK}/build/removed';
         import { caption } from './Helpers';
         import words from '../words.json';
         const wrong: Gone = 'text' as number;`,
        `component('Text', { options: { a: text(caption, { value: words.hello + PropertyKind.URL }) } }, [])`,
      ),
      'prefabs/helpers/index.ts': `export * from './caption.js';`,
      'prefabs/helpers/caption.ts': `export const caption = <string>'Caption';`,
      'prefabs/shared.ts': 'export const notAPrefab = 1; console.log("noise");',
      'prefabs/partials/menu.tsx': sdkPrefab('Menu'),
      'words.json': '{"hello": "Hello "}',
    });
    expect(set.fileProblems.map(({ rule, line }) => `${rule} ${line}`)).toEqual([
      'refused-file 4',
      'refused-file 5',
    ]);
    expect(set.prefabs).toMatchObject([
      {
        file: 'src/prefabs/card.tsx',
        prefab: { structure: [{ options: [{ label: 'Caption', value: 'Hello URL' }] }] },
      },
      { isPartial: true, prefab: { name: 'Menu' } },
    ]);
  });

  it.each([
    [
      'on lines of its own',
      (popup) =>
        `const beforeCreate: Popup = ${popup};\nexport default prefab('A', {}, beforeCreate, []);`,
    ],
    [
      'inline',
      (popup) =>
        `export default prefab('A', getAttributes(), ${popup}, [] as Node[]);\nfunction getAttributes() { return {}; }`,
    ],
  ])(
    'keeps a pop-up’s source when it stands %s, and stores it free of helpers',
    async (_, write) => {
      const popup = `({ save, prefab }: Args) => {\n  for (const node of prefab?.structure ?? []) save(node as Node);\n  return <>{prefab.name}</>;\n}`;
      const { prefabs } = await readAsBrowser({
        'prefabs/a.tsx': `import * as React from 'react';\nimport { prefab } from '${SDK}';\n${write(popup)}`,
      });
      expect(prefabs[0].popupSource).toBe(popup);
      const React = { Fragment: 'fragment', createElement: (...parts) => parts };
      const saved = [];
      const run = new Function('React', `return ${prefabs[0].prefab.beforeCreate}`)(React);
      expect(
        run({ save: (node) => saved.push(node), prefab: { name: 'N', structure: [1] } }),
      ).toEqual(['fragment', null, 'N']);
      expect(saved).toEqual([1]);
    },
  );
});

it('keeps a classic pop-up as text, without running it', async () => {
  const { prefabs } = await read({
    'prefabs/a.js': `// A note\n${classicPrefab('A', 'beforeCreate: () => {\n    return <Missing />;\n  },')}`,
  });
  expect(prefabs[0].prefab.beforeCreate).toBe('() => {\n  return <Missing />;\n}');
});

it('warns of the functions that the vendor’s build would miss, and leaves them out as it does', async () => {
  const jsx =
    "(() => {\nB.defineFunction('Kept', f);\nfunction View() { return (<i className={includeStyling(`${x} ${y}`)} />); }\nB.triggerEvent('onLost');\n})()";
  const { assets, fileProblems } = await read({ 'components/a.js': classicComponent('A', jsx) });
  expect(assets.components[0]).toMatchObject({ functions: ['Kept'], triggers: [] });
  expect(fileProblems).toMatchObject([
    { rule: 'missed-by-build', line: 8, message: expect.stringContaining('misses onLost') },
  ]);
});

describe('a broken file is a problem with its place, and the rest opens', () => {
  it.each([
    ['prefabs/bad.tsx', sdkPrefab('Bad', 'const a = );'), 2, /Syntax error/],
    ['prefabs/bad.js', classicPrefab('Bad', 'oops oops'), 5, /Syntax error/],
    ['prefabs/bad.tsx', sdkPrefab('Bad', "import './gone';"), 2, /imports “.\/gone”/],
    ['prefabs/bad.tsx', sdkPrefab('Bad', "import 'lodash';"), 2, /package “lodash”/],
    ['prefabs/bad.tsx', sdkPrefab('Bad', '\nthrow new Error("No");'), 3, /^No\.$/],
    ['prefabs/bad.tsx', sdkPrefab('Bad', 'while (true) {}'), 2, /A loop ran/],
    [
      'prefabs/bad.js',
      classicPrefab('Bad', 'beforeCreate: () => {\n},\nx: missing,'),
      7,
      /missing is not defined/,
    ],
    ['prefabs/bad.js', '\n(() => { ({ name: "Bad" }); })();', 2, /returns nothing/],
    ['prefabs/bad.js', '(() => ({ name: "Bad" }));', 1, /never called/],
    ['prefabs/bad.js', '', 1, /returns nothing/],
    ['prefabs/bad.ts', '\nexport default () => 1;', 2, /not a prefab/],
    [
      'prefabs/bad.ts',
      'const a = { name: "A" }; a.structure = [a]; export default a;',
      undefined,
      /contains itself/,
    ],
    [
      'prefabs/bad.ts',
      'let a = ["x"]; for (let i = 0; i < 60; i++) a = [a, a]; export default { name: "A", a };',
      undefined,
      /larger than 500 MB/,
    ],
    ['prefabs/bad.ts', 'const f = () => f();\nf();', 1, /call stack/],
    ['prefabs/bad.js', Buffer.concat([Buffer.from('// é\n// '), Buffer.from([0xe9])]), 2, /UTF-8/],
    ['components/bad.js', classicComponent('Bad', '<div>'), expect.any(Number), /Syntax error/],
    [
      'interactions/bad.ts',
      'function bad({ a }: {\n a: Date }): void {}',
      2,
      /a has the type Date/,
    ],
    ['interactions/bad.ts', 'function bad() {}', 1, /return type/],
  ])('%s %#', async (path, text, line, message) => {
    const set = await read({ [path]: text, 'prefabs/good.tsx': sdkPrefab('Good') });
    expect(set.fileProblems).toEqual([
      { rule: 'broken-file', file: `src/${path}`, line, message: expect.stringMatching(message) },
    ]);
    expect(namesIn(set)).toEqual(['Good']);
  });

  it('costs only the prefabs that use it, though all share an index', async () => {
    const set = await read({
      'structures/index.ts': "export * from './broken';\nexport * from './sound';",
      'structures/broken.ts': 'export const lost = {;',
      'structures/sound.ts': 'export const kept = {};',
      'prefabs/a.ts': sdkPrefab(
        'Spreads it',
        "import { lost } from '../structures';",
        "component('Box', { options: { ...lost } }, [])",
      ),
      'prefabs/b.ts': sdkPrefab(
        'Does not',
        "import { kept } from '../structures';",
        "component('Box', { options: { ...kept } }, [])",
      ),
    });
    expect(namesIn(set)).toEqual(['Does not']);
    expect(set.fileProblems).toMatchObject([
      {
        file: 'src/structures/broken.ts',
        line: 1,
        message: expect.stringContaining('1 other file'),
      },
    ]);
  });
});
