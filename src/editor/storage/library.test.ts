import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, expect, it, vi } from 'vitest';
import { component, prefab } from '../../../testing/builders';
import { createDoc } from '../../document/convert';
import { addPrefab, deletePrefab } from '../../document/edits/prefabs';
import { NO_ASSETS } from '../../set/files/component-set';
import { Autosave } from './autosave';
import { listDeletedPrefabs, parseDeletedPrefab } from './backups';
import { openDatabase, recordsOfSet } from './database';
import { addSet, loadSet, MAX_UNPACKED } from './library';
import format1 from './fixtures/format-1.json';
import format2 from './fixtures/format-2.json';

vi.stubGlobal('indexedDB', new IDBFactory());
const database = await openDatabase();
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const entryOf = (name, nodes) => ({
  prefab: prefab(
    Array.from({ length: nodes }, () => component('Box')),
    { name },
  ),
  isPartial: false,
});
const byId = (records) => Object.fromEntries(records.map((record) => [record.id, record]));
const unpacked = (id) => database.count('records', recordsOfSet(id));

async function storedSet(id, ...entries) {
  const doc = createDoc('Set', entries);
  await addSet(database, id, doc, NO_ASSETS);
  const states = [];
  const autosave = new Autosave(database, { id, doc, revision: 0 }, ({ state }) =>
    states.push(state),
  );
  const expectStored = async () =>
    expect(byId((await loadSet(database, id)).records)).toEqual(byId(doc.records()));
  return { doc, autosave, states, expectStored };
}

async function storeFixture(fixture) {
  for (const [store, rows] of Object.entries({ packs: [], ...fixture })) {
    await database.clear(store);
    for (const [key, value] of rows) await database.put(store, value, key);
  }
}

const refuseWritesTo = (name) => {
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...given) {
    if (this.name === name) throw new DOMException('No room', 'QuotaExceededError');
    return put.apply(this, given);
  });
};

async function deletedFrom(id) {
  const keys = await listDeletedPrefabs(database, id, () => false);
  return Promise.all(
    keys.map(async (key) => parseDeletedPrefab(await database.get('backups', key))),
  );
}

it('opens format 2, with later records over the pack’s and without those that have gone', async () => {
  await storeFixture(format2);
  const { records } = await loadSet(database, 'fixture');
  expect(records).toEqual([
    ...format2.packs[0][1].slice(0, 2),
    ...format2.records.map(([, record]) => record),
  ]);
});

it.each([false, true])('opens format 1 whole, where storage is full: %s', async (isFull) => {
  await storeFixture(format1);
  if (isFull) refuseWritesTo('packs');
  const { records } = await loadSet(database, 'fixture');
  expect(records).toEqual(format1.records.map(([, record]) => record));
  expect(await unpacked('fixture')).toBe(isFull ? 4 : 0);
});

it('writes a small edit beside the pack, and packs what is most of the set or has piled up', async () => {
  const { doc, autosave, expectStored } = await storedSet('growing', entryOf('First', 1));
  const add = async (name, nodes) => {
    doc.change((draft) => addPrefab(draft, entryOf(name, nodes)));
    await autosave.flush();
    return unpacked('growing');
  };
  expect(await add('Small', 1)).toBe(3);
  await expectStored();
  expect(await add('Large', MAX_UNPACKED * 3)).toBe(0);
  await expectStored();
  expect(await add('Medium', MAX_UNPACKED)).toBe(MAX_UNPACKED + 2);
  await expectStored();
  expect(await unpacked('growing')).toBe(0);
  expect(await add('Last', 1)).toBe(3);
  await expectStored();
});

it('stores a deletion only together with its backup', async () => {
  const { doc, autosave, states, expectStored } = await storedSet('bin', entryOf('Gone', 2));
  const before = doc.records();
  refuseWritesTo('backups');
  doc.change((draft) => deletePrefab(draft, draft.set().children[0]));
  await autosave.flush();
  expect(states.at(-1)).toBe('failed');
  expect(byId((await loadSet(database, 'bin')).records)).toEqual(byId(before));

  vi.restoreAllMocks();
  await autosave.flush();
  await expectStored();
  expect((await deletedFrom('bin')).map((records) => records.length)).toEqual([3]);
});

it('saves again once a deletion that has no room for its backup is taken back', async () => {
  const { doc, autosave, states, expectStored } = await storedSet('full', entryOf('Gone', 2));
  const before = doc.records();
  refuseWritesTo('backups');
  doc.change((draft) => deletePrefab(draft, draft.set().children[0]));
  await autosave.flush();
  doc.change((draft) => before.forEach((record) => draft.put(record)));
  await autosave.flush();
  expect(states.slice(-3)).toEqual(['failed', 'saving', 'saved']);
  await expectStored();
});

it('keeps a backup of a prefab that a closing tab deleted', async () => {
  const items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  });
  const { doc, autosave, expectStored } = await storedSet('closing', entryOf('Gone', 2));
  refuseWritesTo('sets');
  doc.change((draft) => deletePrefab(draft, draft.set().children[0]));
  await autosave.flush();
  autosave.stashUnsaved();
  vi.restoreAllMocks();

  await expectStored();
  expect((await deletedFrom('closing')).map((records) => records.length)).toEqual([3]);
});
