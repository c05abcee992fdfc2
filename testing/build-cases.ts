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

const LACKS_NOTE = /Memo references to non-existing component "Note"/;
const NOT_A_STYLE = [/Cannot destructure property 'type'/, /Styles: "\[0\]\.name" is required/];

const verdictOf = (outcome) =>
  outcome instanceof RegExp ? { verdict: 'refuses', message: outcome } : { verdict: outcome };

/**
 * An outcome is for both versions, or is a pair for 25 and 26. A pattern means that the build refuses
 * the set with that message. `skips` means that it passes, and leaves something out. Null removes a file.
 */
export const BUILD_CASES = [
  [
    'a line comment above a component',
    /note\.js: .*doesn't return anything/,
    note(`// Mine\n${NOTE}`),
  ],
  [
    'a block comment above a prefab',
    /memo\.js: .*doesn't return anything/,
    memo(`/* eslint-disable */\n${MEMO}`),
  ],
  ['a block comment before a prefab, on its line', 'passes', memo(`/* Mine */ ${MEMO}`)],
  ['comments and statements below a prefab', 'passes', memo(`${MEMO}const a = 1;\n// End`)],
  ['blank lines and a byte-order mark', 'passes', memo(`\uFEFF\n\n${MEMO}`)],
  ['use strict above a component', LACKS_NOTE, note(`'use strict';\n${NOTE}`)],
  [
    'a function above a component',
    /note\.js: [^]*is not a function/,
    note(`function help() {}\n${NOTE}`),
  ],
  ['a semicolon above a component', /note\.js: .*doesn't return anything/, note(`;${NOTE}`)],
  [
    'a classic prefab that imports',
    /memo\.js: .*'import' and 'export'/,
    memo(`import React from 'react';\n${MEMO}`),
  ],
  ['a component that is exported', /note\.js: .*JSON/, note(`export default ${NOTE}`)],
  [
    'a component in UTF-16',
    /note\.js: .*Unexpected character/,
    note(encoded(NOTE, 'utf-16le', true)),
  ],
  ['a component in Windows-1252', 'passes', note(encoded(`${NOTE}// é`, 'windows-1252'))],
  ['a trigger without a name', /note\.js: .*getText/, inNote('B.triggerEvent();')],
  ['a doc comment that only describes', /note\.js: .*reduce/, inNote('/** Mine. */\nconst a = 1;')],
  [
    'a doc comment without a result',
    /note\.js: .*reduce/,
    inNote('/**\n * @name a\n * @param {String} b\n */\nconst a = (b) => b;'),
  ],
  [
    'a doc comment with a parameter of no type',
    /note\.js: .*names/,
    inNote('/**\n * @name a\n * @param b\n * @returns {Void}\n */\nconst a = (b) => b;'),
  ],
  [
    'a doc comment without a name',
    /note\.js: .*reduce/,
    inNote('/**\n * @param {String} b\n * @returns {Void}\n */\nconst a = (b) => b;'),
  ],
  [
    'a whole doc comment, and one that is above nothing',
    'passes',
    inNote(
      '/**\n * @name a\n * @param {String} b\n * @returns {Void}\n */\nconst a = (b) => {\nb();\n/** Mine. */\n};',
    ),
  ],
  [
    'a folder named like a component',
    /chart\.js: .*EISDIR/,
    { 'src/components/chart.js/a.js': '' },
  ],
  ['no prefabs folder', /Prefabs folder not found/, memo(null)],
  [
    'a components folder in upper case',
    /Components folder not found/,
    { ...note(null), 'src/Components/note.js': NOTE },
  ],
  ['an earlier build that lacks a component', LACKS_NOTE, { 'dist/templates.json': '[]' }],
  ['an earlier build that has it', 'passes', { 'dist/templates.json': '[{"name":"Note"}]' }],
  ['an interaction', 'passes', sum(SUM.replace('sum', 'addUp'), 'add-up.ts')],
  [
    'an interaction with ts in its name',
    /counts\.ts: .*multiple statements/,
    sum(SUM.replace('sum', 'counts'), 'counts.ts'),
  ],
  [
    'an interaction with an optional parameter',
    /sum\.ts: .*JSON/,
    sum(SUM.replace('{ x: n', '{ y?: string; x: n')),
  ],
  [
    'declarations among the interactions',
    /types\.d\.ts: [^]*expected expression/,
    sum('type A = 1;\n', 'types.d.ts'),
  ],
  [
    'an import of JavaScript',
    /Cannot find module '\.\.\/old'/,
    card("import '../old';", { 'src/old.js': '' }),
  ],
  ['an import with .js for TypeScript', 'passes', card("import '../shared.js';")],
  [
    'an import with .ts',
    /end with a '\.ts' extension/,
    card("import { shared } from '../shared.ts';"),
  ],
  [
    'an import in the wrong case',
    /Cannot find module '\.\.\/Shared'/,
    card("import { shared } from '../Shared';"),
  ],
  [
    'an unused import of nothing',
    /Cannot find module '\.\.\/gone'/,
    card("import { Gone } from '../gone';"),
  ],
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
  [
    'an import of a package that is not there',
    /Cannot find module 'absent'/,
    card("import { A } from 'absent';"),
  ],
  [
    'a prefab as .ts and as .tsx',
    /card\.js' .*multiple input files/,
    card('', { 'src/prefabs/card.ts': sdkPrefab('Other') }),
  ],
  [
    'a module in UTF-16',
    'passes',
    card('', { 'src/shared.ts': encoded('export {};', 'utf-16le', true) }),
  ],
  [
    'the same without its mark',
    /shared\.ts .*Invalid character/,
    card('', { 'src/shared.ts': encoded('export {};', 'utf-16le') }),
  ],
  [
    'satisfies',
    [/card\.tsx .*',' expected/, 'passes'],
    card('export const a = 1 satisfies number;'),
  ],
  ['??=', [/card\.tsx .*Expression expected/, 'passes'], card('let a: any;\na ??= 1;')],
  [
    'type inside an import',
    [/no exported member 'type'/, 'passes'],
    card("import { type Shared } from '../shared';"),
  ],
  ['those three in a text', 'passes', card("export const a = '{ type A } satisfies B ??= 1';")],
  [
    'a helper with a default export',
    [/reading 'forEach'/, 'passes'],
    card('', { 'src/prefabs/help.ts': 'export default { a: 1 };\n' }),
  ],
  [
    'a default export in the source folder',
    [/reading 'forEach'/, 'passes'],
    card('', { 'src/shared.ts': 'export default { a: 1 };\n' }),
  ],
  [
    'a helper with a default export among the partials',
    /"name" is required at prefab/,
    {
      ...menu("import '../../shared';"),
      'src/prefabs/partials/help.tsx': 'export default { a: 1 };\n',
    },
  ],
  [
    'a package of ES modules',
    [/not defined in ES module scope/, 'passes'],
    card(''),
    { type: 'module' },
  ],
  [
    'a prefab with a dash in its name',
    'skips',
    card('', { 'src/prefabs/my-card.tsx': sdkPrefab('Mine') }),
  ],
  ['a partial that imports nothing', 'skips', menu('')],
  ['a partial that imports from prefabs', ['passes', 'skips'], menu("import '../parts/part';")],
  ['a partial that imports from the source folder', 'passes', menu("import '../../shared';")],
  ['a partial as .ts', 'skips', menu("import '../../shared';", 'menu.ts')],
  ['a style', 'passes', { 'src/styles/plain.ts': STYLE }],
  [
    'a helper among the styles',
    NOT_A_STYLE,
    { 'src/styles/plain.ts': STYLE, 'src/styles/help.ts': 'export {};\n' },
  ],
  [
    'a style that imports from the source folder',
    NOT_A_STYLE,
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
].flatMap(([name, outcomes, changes, manifest]) =>
  [25, 26].map((version, index) => ({
    name,
    version,
    ...verdictOf([outcomes].flat().at(-index)),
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
