// Small sets, each one step away from a sound one, with what the vendor's build does with them.
import { encodeText } from '../src/set/files/encodings';
import { classicComponent, classicPrefab, sdkPrefab } from './source-files';

const NOTE = classicComponent('Note');
const MEMO = classicPrefab('Memo').replace(
  'structure: []',
  "structure: [{ name: 'Note', options: [], descendants: [] }]",
);
const SUM = 'function sum({ x }: { x: number }): number {\n  return x;\n}\n';
const STYLE = `import { style } from '@betty-blocks/component-sdk';
export default style('Note', { name: 'Plain', basis: { fontSize: '1rem' }, states: {} });
`;

const note = (text) => ({ 'src/components/note.js': text });
const memo = (text) => ({ 'src/prefabs/memo.js': text });
const inNote = (code) => note(classicComponent('Note', `(() => {\n${code}\nreturn <p />;\n})()`));
const sum = (text, name = 'sum.ts') => ({ [`src/interactions/${name}`]: text });
/** It imports from outside its folder, so that version 26 finds it. */
const card = (before, more = {}) => ({
  'src/prefabs/card.tsx': sdkPrefab('Card', `import '../shared';\n${before}`),
  'src/shared.ts': 'export const shared = 1;\nexport type Shared = number;\n',
  ...more,
});
const menu = (before, name = 'menu.tsx') => ({
  [`src/prefabs/partials/${name}`]: sdkPrefab('Menu', before),
  'src/prefabs/parts/part.ts': 'export {};\n',
  'src/shared.ts': 'export {};\n',
});
const encoded = (text, name, hasMark = false) => encodeText(text, { name, hasMark });

/**
 * A verdict is for both versions, or for 25 and for 26. It `refuses`, `passes`, or `skips`: it
 * passes, and leaves something out. Null removes a file.
 */
export const BUILD_CASES = [
  ['a line comment above a component', 'refuses', note(`// Mine\n${NOTE}`)],
  ['a block comment above a prefab', 'refuses', memo(`/* eslint-disable */\n${MEMO}`)],
  ['a block comment before a prefab, on its line', 'passes', memo(`/* Mine */ ${MEMO}`)],
  ['comments and statements below a prefab', 'passes', memo(`${MEMO}const a = 1;\n// End`)],
  ['blank lines and a byte-order mark', 'passes', memo(`\uFEFF\n\n${MEMO}`)],
  ['use strict above a component', 'refuses', note(`'use strict';\n${NOTE}`)],
  ['a function above a component', 'refuses', note(`function help() {}\n${NOTE}`)],
  ['a semicolon above a component', 'refuses', note(`;${NOTE}`)],
  ['a classic prefab that imports', 'refuses', memo(`import React from 'react';\n${MEMO}`)],
  ['a component that is exported', 'refuses', note(`export default ${NOTE}`)],
  ['a component in UTF-16', 'refuses', note(encoded(NOTE, 'utf-16le', true))],
  ['a component in Windows-1252', 'passes', note(encoded(`${NOTE}// é`, 'windows-1252'))],
  ['a trigger without a name', 'refuses', inNote('B.triggerEvent();')],
  ['a doc comment that only describes', 'refuses', inNote('/** Mine. */\nconst a = 1;')],
  [
    'a doc comment without a result',
    'refuses',
    inNote('/**\n * @name a\n * @param {String} b\n */\nconst a = (b) => b;'),
  ],
  [
    'a doc comment with a parameter of no type',
    'refuses',
    inNote('/**\n * @name a\n * @param b\n * @returns {Void}\n */\nconst a = (b) => b;'),
  ],
  [
    'a doc comment without a name',
    'refuses',
    inNote('/**\n * @param {String} b\n * @returns {Void}\n */\nconst a = (b) => b;'),
  ],
  [
    'a whole doc comment, and one that is above nothing',
    'passes',
    inNote(
      '/**\n * @name a\n * @param {String} b\n * @returns {Void}\n */\nconst a = (b) => {\nb();\n/** Mine. */\n};',
    ),
  ],
  ['a folder named like a component', 'refuses', { 'src/components/chart.js/a.js': '' }],
  ['no prefabs folder', 'refuses', memo(null)],
  [
    'a components folder in upper case',
    'refuses',
    { ...note(null), 'src/Components/note.js': NOTE },
  ],
  ['an earlier build that lacks a component', 'refuses', { 'dist/templates.json': '[]' }],
  ['an earlier build that has it', 'passes', { 'dist/templates.json': '[{"name":"Note"}]' }],
  ['an interaction', 'passes', sum(SUM.replace('sum', 'addUp'), 'add-up.ts')],
  ['an interaction with ts in its name', 'refuses', sum(SUM.replace('sum', 'counts'), 'counts.ts')],
  [
    'an interaction with an optional parameter',
    'refuses',
    sum(SUM.replace('{ x: n', '{ y?: string; x: n')),
  ],
  ['declarations among the interactions', 'refuses', sum('type A = 1;\n', 'types.d.ts')],
  ['an import of JavaScript', 'refuses', card("import '../old';", { 'src/old.js': '' })],
  ['an import with .js for TypeScript', 'passes', card("import '../shared.js';")],
  ['an import with .ts', 'refuses', card("import { shared } from '../shared.ts';")],
  ['an import in the wrong case', 'refuses', card("import { shared } from '../Shared';")],
  ['an unused import of nothing', 'refuses', card("import { Gone } from '../gone';")],
  [
    'an import that is commented out',
    'passes',
    card("// import { Gone } from '../gone';\n/*\nimport a from 'a';\n*/"),
  ],
  [
    'an import of declarations',
    'passes',
    card("import { A } from '../a';", { 'src/a.d.ts': 'export type A = 1;\n' }),
  ],
  ['an import of a package that is not there', 'refuses', card("import { A } from 'absent';")],
  [
    'a prefab as .ts and as .tsx',
    'refuses',
    card('', { 'src/prefabs/card.ts': sdkPrefab('Other') }),
  ],
  [
    'a module in UTF-16',
    'passes',
    card('', { 'src/shared.ts': encoded('export {};', 'utf-16le', true) }),
  ],
  [
    'the same without its mark',
    'refuses',
    card('', { 'src/shared.ts': encoded('export {};', 'utf-16le') }),
  ],
  ['satisfies', 'refuses passes', card('export const a = 1 satisfies number;')],
  ['??=', 'refuses passes', card('let a: any;\na ??= 1;')],
  ['type inside an import', 'refuses passes', card("import { type Shared } from '../shared';")],
  ['those three in a text', 'passes', card("export const a = '{ type A } satisfies B ??= 1';")],
  [
    'a helper with a default export',
    'refuses passes',
    card('', { 'src/prefabs/help.ts': 'export default { a: 1 };\n' }),
  ],
  [
    'a default export in the source folder',
    'refuses passes',
    card('', { 'src/shared.ts': 'export default { a: 1 };\n' }),
  ],
  [
    'a helper with a default export among the partials',
    'refuses',
    {
      ...menu("import '../../shared';"),
      'src/prefabs/partials/help.tsx': 'export default { a: 1 };\n',
    },
  ],
  ['a package of ES modules', 'refuses passes', card(''), { type: 'module' }],
  [
    'a prefab with a dash in its name',
    'skips',
    card('', { 'src/prefabs/my-card.tsx': sdkPrefab('Mine') }),
  ],
  ['a partial that imports nothing', 'skips', menu('')],
  ['a partial that imports from prefabs', 'passes skips', menu("import '../parts/part';")],
  ['a partial that imports from the source folder', 'passes', menu("import '../../shared';")],
  ['a partial as .ts', 'skips', menu("import '../../shared';", 'menu.ts')],
  ['a style', 'passes', { 'src/styles/plain.ts': STYLE }],
  [
    'a helper among the styles',
    'refuses',
    { 'src/styles/plain.ts': STYLE, 'src/styles/help.ts': 'export {};\n' },
  ],
  [
    'a style that imports from the source folder',
    'refuses',
    { 'src/styles/plain.ts': `import '../shared';\n${STYLE}`, 'src/shared.ts': 'export {};\n' },
  ],
  [
    'a style that imports from another folder',
    'skips',
    {
      'src/styles/plain.ts': `import '../parts/part';\n${STYLE}`,
      'src/parts/part.ts': 'export {};\n',
    },
  ],
].flatMap(([name, verdicts, changes, manifest]) =>
  [25, 26].map((version, index) => ({
    name,
    version,
    verdict: verdicts.split(' ').at(-index),
    files: Object.entries({
      'package.json': JSON.stringify({
        ...manifest,
        devDependencies: { '@betty-blocks/cli': `^${version}.0.0` },
      }),
      ...note(NOTE),
      ...memo(MEMO),
      ...changes,
    }).filter(([, content]) => content !== null),
  })),
);
