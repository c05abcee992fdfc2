import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../../testing/arbitraries';
import { PLAIN_UTF8 } from '../../set/files/encodings';
import { editAt, withCodeEdits } from '../code-edit';
import { createDoc } from '../convert';
import { History } from '../history';
import { followFiles, isInConflict, recordReadResult, rebaseCode, setCodeText } from './code';
import { renameSet } from './prefabs';

const PATH = 'src/components/a.js';
const builtOf = (text) => ({ name: 'A', jsx: text });

/** One file, in an editor whose reader takes a text with a “!” for broken. */
function editing(first = 'one') {
  const doc = createDoc('Set', []);
  const history = new History(doc, { get: () => undefined, restore: () => undefined });
  let disk = first;
  const assets = () => ({
    components: [{ name: 'Before' }, ...(disk === null ? [] : [builtOf(disk)]), { name: 'After' }],
    codeFiles:
      disk === null
        ? []
        : [{ path: PATH, role: 'component', name: 'A', text: disk, encoding: PLAIN_UTF8 }],
  });
  const edit = () => editAt(doc.read.set().code, PATH);
  const text = () => (edit() ? edit().text : disk);
  const settle = () => {
    history.applyExternal((draft) => followFiles(draft, assets()));
    const built = text()?.includes('!') ? undefined : { value: builtOf(text()), starts: {} };
    if (edit()?.text)
      doc.change((draft) => recordReadResult(draft, edit(), { built, problems: [] }));
  };
  const settling =
    (work) =>
    (...given) =>
      void (work(...given), settle());
  return {
    doc,
    history,
    text,
    drawn: () =>
      withCodeEdits(assets(), doc.read.set().code).components.map(({ name, jsx }) => jsx ?? name),
    isInConflict: () => edit() !== undefined && isInConflict(assets(), edit()),
    type: settling((typed, gesture) =>
      history.perform(
        'Type',
        (draft) => setCodeText(draft, { path: PATH, role: 'component', original: disk }, typed),
        { gesture },
      ),
    ),
    undo: settling(() => history.undo()),
    redo: settling(() => history.redo()),
    save: settling(() => (disk = text())),
    changeOnDisk: settling((changed) => (disk = changed)),
    keep: settling((kept) =>
      history.perform('Choose', (draft) => rebaseCode(draft, assets(), PATH, kept)),
    ),
  };
}

it('draws the last text that could be read, in the component’s place', () => {
  const file = editing();
  file.type('one!');
  expect(file.drawn()).toEqual(['Before', 'one', 'After']);
  file.type('two');
  file.type('two!');
  expect(file.drawn()).toEqual(['Before', 'two', 'After']);
  file.type(null);
  expect(file.drawn()).toEqual(['Before', 'After']);
});

it('leaves no step for a letter that is typed and deleted again', () => {
  const file = editing();
  file.type('ones', 'typing');
  file.type('one', 'typing');
  expect(file.history.undoLabel).toBeUndefined();
});

it('takes over a change on disk, and forgets only the steps that it outdates', () => {
  const file = editing();
  file.history.perform('Rename', (draft) => renameSet(draft, 'Other'));
  file.type('two');
  file.save();
  file.changeOnDisk('three');
  expect([file.text(), file.isInConflict(), file.history.undoLabel]).toEqual([
    'three',
    false,
    'Rename',
  ]);
  file.undo();
  expect([file.text(), file.doc.read.set().name]).toEqual(['three', 'Set']);
});

it('keeps an edit whose file changes too, until the user chooses', () => {
  const file = editing();
  file.type('mine');
  file.changeOnDisk('theirs');
  expect([file.text(), file.isInConflict()]).toEqual(['mine', true]);
  file.keep('theirs');
  expect([file.drawn()[1], file.isInConflict()]).toEqual(['theirs', false]);
  file.undo();
  expect(file.text()).toBe('mine');
});

it('undoes and redoes to each earlier text, whatever was saved between', () => {
  const step = fc.constantFrom('a', 'b', 'c', null, 'undo', 'undo', 'redo', 'save');
  fc.assert(
    fc.property(fc.constantFrom('a', null), fc.array(step, { maxLength: 25 }), (first, steps) => {
      const file = editing(first);
      let [texts, at] = [[first], 0];
      for (const each of steps) {
        if (each === 'save') file.save();
        else if (each === 'undo' || each === 'redo') {
          file[each]();
          at = Math.max(0, Math.min(texts.length - 1, at + (each === 'undo' ? -1 : 1)));
        } else if (each !== texts[at]) {
          file.type(each);
          texts = [...texts.slice(0, ++at), each];
        }
        expect([file.text(), file.isInConflict()]).toEqual([texts[at], false]);
        expect(file.drawn().filter((name) => name.length === 1)).toEqual(
          texts[at] ? [texts[at]] : [],
        );
      }
    }),
    { seed: SEED, numRuns: 300 },
  );
});
