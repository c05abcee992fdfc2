import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { component, option, prefab } from '../../../testing/builders';
import { createDoc } from '../../document/convert';
import { Doc } from '../../document/doc';
import { setCanvasSettings } from '../../document/edits/prefabs';
import { addTestPage } from '../../document/edits/test-pages';
import { mapTargets } from '../../document/popup-design';
import { generatePopup } from '../../document/popup/generate';
import { DEFAULT_CANVAS } from '../../document/records';
import { nodeIdsIn } from '../../document/tree';
import { parsePageResults } from './page-results';
import { sharedFilesOf, takeSharedFiles } from './shared-formats';
import { parseWorkspace, toWorkspace } from './workspace-file';

const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}-1.json`, import.meta.url), 'utf8'));
const FILES = {
  'pages/by-hand.json': fixture('shared-page'),
  'popups/card.json': fixture('shared-popup'),
  'sample-app.json': fixture('shared-sample-app'),
  'settings.json': fixture('shared-settings'),
};

const text = () => component('Text', { options: [option('words')] });
const cardSet = (more) =>
  createDoc('Set', [
    {
      prefab: prefab([component('Box', {}, [text(), text()])], { name: 'Card', ...more }),
      isPartial: false,
    },
  ]);

/** A set as it is read from source, which has the pop-up's code and not its design. */
function setWithGeneratedPopup() {
  const doc = cardSet();
  const [id] = doc.read.set().children;
  const design = mapTargets(FILES['popups/card.json'].design, (target) => ({
    ...target,
    nodeId: nodeIdsIn(doc, id)[2],
  }));
  return cardSet({ beforeCreate: generatePopup(doc.read, id, design) });
}

function take(doc, files) {
  const list = Object.entries(files).map(([path, value]) => ({
    path,
    text: typeof value === 'string' ? value : JSON.stringify(value),
  }));
  return doc.change((draft) => takeSharedFiles(draft, { folder: 'prefab-editor/', files: list }))
    .result;
}

const filesOf = (doc) =>
  Object.fromEntries(
    Array.from(sharedFilesOf(doc.read), ([path, file]) => [path, JSON.parse(file.text)]),
  );

it('opens format 1 of each shared file whole, and writes the same back, also through a workspace file', () => {
  const doc = setWithGeneratedPopup();
  expect(filesOf(doc)).toEqual({});
  expect(take(doc, FILES)).toEqual([]);
  expect(filesOf(doc)).toEqual(FILES);

  const assets = { components: [], interactions: [], styles: [], script: null };
  const workspace = JSON.stringify(
    toWorkspace({ records: doc.records(), assets, sampleRecords: {} }),
  );
  expect(filesOf(new Doc(parseWorkspace(JSON.parse(workspace)).records))).toEqual(FILES);
});

it('neither takes nor shares network access', () => {
  const doc = cardSet();
  take(doc, {
    'settings.json': {
      format: 1,
      allowsNetwork: true,
      packageUrl: 'https://example.com/',
      canvas: { allowsNetwork: true },
    },
  });
  expect(doc.read.set().canvas).toEqual(DEFAULT_CANVAS);
  doc.change((draft) => setCanvasSettings(draft, { allowsNetwork: true }));
  expect(filesOf(doc)).toEqual({});
});

it.each([
  ['settings.json', { format: 2 }, 'it was saved by a newer Prefab Editor (format 2).'],
  ['settings.json', {}, 'it lacks its format number, as in "format": 1.'],
  ['pages/a.json', '{ "format": 1,\n<<<<<<< HEAD', 'line 2: it holds a merge conflict.'],
  [
    'pages/a.json',
    { format: 1, name: 'A', drops: [{ id: 'a' }] },
    'it is damaged at drops › 0 › prefab.',
  ],
  [
    'pages/a.json',
    {
      format: 1,
      name: 'A',
      drops: [
        { id: 'a', prefab: 'A' },
        { id: 'a', prefab: 'B' },
      ],
    },
    'the id “a” is taken.',
  ],
  ['popups/card.json', FILES['popups/card.json'], 'is no longer the one that this design gives'],
])('reports %s that is %j, and takes nothing of it', (path, content, reason) => {
  const doc = cardSet({ beforeCreate: '() => null' });
  const before = doc.records();
  const [problem] = take(doc, { [path]: content });
  expect(problem).toContain(`prefab-editor/${path}`);
  expect(problem).toContain(reason);
  expect(doc.records()).toEqual(before);
});

it('gives each page a file of its own inside the folder, whatever it is called', () => {
  const doc = cardSet();
  doc.change((draft) => ['../x', 'X!', '…'].forEach((name) => addTestPage(draft, name, {})));
  expect(Object.keys(filesOf(doc))).toEqual([
    'pages/x.json',
    'pages/x-2.json',
    'pages/prefab.json',
  ]);
});

it('opens format 1 of a page’s last results, and takes any that it cannot read for none', () => {
  const { format, ...content } = fixture('page-results');
  expect(parsePageResults({ format, ...content })).toEqual(content);
  expect(parsePageResults({ format: 2, ...content })).toEqual({ results: [] });
});
