// Saves a document's edits into source in memory, and reads that back as a folder would be.
import { parse } from '@babel/parser';
import { diffLines } from 'diff';
import { evaluateInThread } from '../src/cli/input/evaluate-in-thread';
import { createDoc, entryOf } from '../src/document/convert';
import { descendantsOf } from '../src/document/tree';
import { createCatalog } from '../src/prefab/catalog';
import { encodeText } from '../src/set/files/encodings';
import { withWrites } from '../src/set/files/set-source';
import { Patcher } from '../src/set/patch/plan/patcher';
import { readSet } from '../src/set/read/read-set';
import { AUTHOR_EDITS } from './author-edits';
import { normalizedPopup } from './same-code';
import { inputFile } from './samples';
import fc from 'fast-check';

const read = (files) => readSet('set', files, (request) => evaluateInThread(request, true));

export const readTexts = (texts) =>
  read(Object.entries(texts).map(([path, content]) => inputFile(`set/${path}`, content)));

export const readBack = (source) =>
  read(
    source.files.map(({ path, text, encoding }) =>
      inputFile(`set/${path}`, encodeText(text, encoding)),
    ),
  );

/** A set in the editor, which remembers what its source gave. */
export function editing(set, patcher = new Patcher()) {
  const doc = createDoc('Set', set.prefabs);
  const nodeIdsOf = (id) => descendantsOf(doc.read, id).map((node) => node.id);
  const opened = new Map(
    doc.read.set().children.map((id) => [id, { entry: entryOf(doc.read, id), ids: nodeIdsOf(id) }]),
  );
  const targets = (knowsNodes) =>
    [...new Set([...opened.keys(), ...doc.read.set().children])].flatMap((id) => {
      const [old, entry] = [opened.get(id), doc.read.find(id) && entryOf(doc.read, id)];
      if (JSON.stringify(entry) === JSON.stringify(old?.entry)) return [];
      const ids = knowsNodes && entry ? { nodeIds: nodeIdsOf(id), sourceNodeIds: old?.ids } : {};
      return [{ id, path: old?.entry.file, entry, ...ids }];
    });
  return {
    doc,
    patcher,
    catalog: createCatalog(set.assets),
    targets,
    entries: () => doc.read.set().children.map((id) => entryOf(doc.read, id)),
    async save({ knowsNodes = true, mayRewrite = false, ...rules } = {}) {
      patcher.load(set.source);
      const plan = await patcher.plan({
        targets: targets(knowsNodes).map((target) => ({ ...target, mayRewrite })),
        ...rules,
      });
      return { ...plan, source: withWrites(set.source, plan.writes) };
    },
  };
}

const number = fc.noBias(fc.nat(9999));

/** An edit of one of these kinds, for `edited`. */
export const editStep = (names) =>
  fc.record({ name: fc.constantFrom(...names), at: number, a: number, b: number, c: number });

export function edited(set, steps, patcher) {
  const editor = editing(set, patcher);
  for (const step of steps) {
    editor.doc.change((draft) => {
      const { children } = draft.set();
      AUTHOR_EDITS[step.name](draft, {
        ...step,
        catalog: editor.catalog,
        prefabId: children[step.at % children.length],
      });
    });
  }
  return editor;
}

/** For `toEqual`: without what the SDK adds by itself, and with pop-ups as the code that they are. */
export function meaningOfSet(entries) {
  const plain = (key, value) => {
    if (key === 'beforeCreate') return normalizedPopup(value);
    const isImplied =
      (key === 'type' && value === 'COMPONENT') ||
      (key === 'style' && JSON.stringify(value) === '{}');
    return isImplied ? undefined : value;
  };
  return entries
    .map(({ prefab, isPartial }) => ({
      isPartial,
      prefab: JSON.parse(JSON.stringify(prefab), plain),
    }))
    .sort((a, b) =>
      `${a.prefab.name}${a.isPartial}`.localeCompare(`${b.prefab.name}${b.isPartial}`),
    );
}

const partsOf = ({ expected, text }) => diffLines(expected ?? '', text ?? '');

/** Added plus removed. */
export const changedLines = (writes) =>
  writes
    .flatMap(partsOf)
    .reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);

/** Only the changed lines, without their indentation, under each file's path. */
export const diffOf = (writes) =>
  writes
    .flatMap((write) => [
      write.path,
      ...partsOf(write)
        .filter(({ added, removed }) => added || removed)
        .flatMap(({ added, value }) =>
          value
            .replace(/\n$/, '')
            .split('\n')
            .map((line) => `${added ? '+' : '-'} ${line.trim()}`.trim()),
        ),
    ])
    .join('\n');

function commentsOf(path, text) {
  const plugins = /\.ts$/.test(path) ? ['typescript'] : ['typescript', 'jsx'];
  return parse(text ?? '', { sourceType: 'unambiguous', plugins }).comments.map(({ value }) =>
    value.replace(/\s+/g, ' '),
  );
}

export function lostComments(writes) {
  const kept = writes.flatMap(({ path, text }) => commentsOf(path, text));
  return writes
    .flatMap(({ path, expected }) => commentsOf(path, expected))
    .filter(
      (comment) => !kept.includes(comment) || kept.splice(kept.indexOf(comment), 1).length === 0,
    );
}
