import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { openDatabase, recordsOfSet } from './database';
import { loadSet } from './library';
import { migrate, migrateItem, numberIn } from './migrate';
import { SET_FORMAT } from './stored-set';
import fixture from './fixtures/format-1.json';

const FORMAT = {
  schema: z.object({ names: z.array(z.string()) }),
  migrations: [
    (stored) => ({ name: z.object({ title: z.string() }).parse(stored).title }),
    ({ name }) => ({ names: [name] }),
  ],
};
const open = (stored) => migrate(FORMAT, stored, numberIn(stored));

it.each([
  { format: 1, title: 'A' },
  { format: 2, name: 'A' },
  { format: 3, names: ['A'] },
])('brings format $format up to date', (stored) => {
  expect(open(stored)).toEqual({ value: { names: ['A'] } });
});

it.each([
  [{ format: 4, names: ['A'] }, { failure: 'newer' }],
  [
    { format: 2, name: 5 },
    { failure: 'damaged', path: ['names', 0] },
  ],
  [{ format: 1, title: 5 }, { failure: 'damaged' }],
  ...[0, -1, 2.5, '3', undefined].map((format) => [
    { format, names: ['A'] },
    { failure: 'damaged' },
  ]),
  [null, { failure: 'damaged' }],
])('refuses %j', (stored, outcome) => {
  expect(open(stored)).toEqual(outcome);
});

it.each([
  [{ 1: '{"title":"Old"}' }, { names: ['Old'] }],
  [{ 1: '{"title":"Old"}', 3: '{"names":["New"]}', 4: '{}' }, { names: ['New'] }],
  [{ 1: '{"title":"Old"}', 3: '{' }, undefined],
  [{}, undefined],
])('takes the latest item that it knows of %j', (items, value) => {
  expect(migrateItem(FORMAT, (number) => items[number] ?? null)).toEqual(value);
});

describe('a set in an older format', async () => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  const database = await openDatabase();
  const [[, header]] = fixture.sets;
  const store = async (id) => {
    await database.put('sets', header, id);
    await database.put('assets', fixture.assets[0][1], id);
    for (const [, record] of fixture.records)
      await database.put('records', record, [id, record.id]);
  };
  const stored = async (id) => [
    await database.get('sets', id),
    await database.get('packs', id),
    await database.getAll('records', recordsOfSet(id)),
  ];
  const changing = (change) => ({
    ...SET_FORMAT,
    migrations: [(set) => ({ ...set, records: set.records.map(change) })],
  });

  it('is stored again whole, and so is migrated only once', async () => {
    const format = changing((record) =>
      record.kind === 'set' ? { ...record, name: `${record.name}!` } : record,
    );
    await store('old');
    const first = await loadSet(database, 'old', format);
    expect(first.records.find(({ kind }) => kind === 'set').name).toBe(`${header.name}!`);
    expect(await stored('old')).toEqual([{ ...header, format: 2 }, first.records, []]);
    expect(await loadSet(database, 'old', format)).toEqual(first);
  });

  it('is left as it is when its migration fails', async () => {
    await store('kept');
    const before = await stored('kept');
    const format = changing((record) => ({ ...record, children: [], id: 5 }));
    await expect(loadSet(database, 'kept', format)).rejects.toThrow('damaged');
    expect(await stored('kept')).toEqual(before);
  });
});
