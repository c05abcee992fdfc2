import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { EVERY_KIND_APP, ofKind, THING, thingsIn } from '../../../testing/every-kind';
import { inverseOf } from '../inverse';
import { Database } from './database';
import { namedFile } from './files';
import { readRecords } from './reading';
import { fromSql, toStored } from './values';
import { createRecord, updateRecord } from './writing';

const engine = await initSqlJs();
const ZONES = ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles', 'Asia/Kathmandu'];
const stored = (kind, given) => toStored(ofKind(kind), given);

afterEach(() => vi.unstubAllEnvs());

describe.each(ZONES)('in %s', (zone) => {
  it('changes nothing when a record is written back as it was read', () => {
    vi.stubEnv('TZ', zone);
    const database = new Database(engine, EVERY_KIND_APP);
    createRecord(database, THING.id, {});
    const before = database.snapshot();
    const paths = THING.properties.map(({ id }) => [id]);
    for (const record of readRecords(database, { modelId: THING.id }, paths).results)
      updateRecord(
        database,
        THING.id,
        record.id,
        Object.fromEntries(THING.properties.map(({ id, name }) => [id, record[name]])),
      );
    expect(database.snapshot()).toEqual(before);
  });

  it('stores the day and the moment that the visitor meant', () => {
    vi.stubEnv('TZ', zone);
    const midnight = new Date(2026, 0, 1).toISOString();
    for (const given of ['2026-01-01', midnight, '2026-01-01T00:00:00.000Z', '2026-01-01T23:59'])
      expect(stored('DATE', given)).toBe('2026-01-01');
    for (const given of [midnight, '2026-01-01T00:00', '2026-01-01 00:00:00'])
      expect(stored('DATE_TIME', given)).toBe(midnight);
    expect([stored('TIME', '7:05'), stored('TIME', midnight)]).toEqual(['07:05:00', '00:00:00']);
  });
});

it.each([
  ['DATE', '2026-02-30', 'My date must be a date such as'],
  ['DATE_TIME', '31-12-2026', 'My date time must be a date and time such as'],
  ['TIME', '24:10', 'My time must be a time such as'],
  ['OBJECT', '{"uuid":"other"}', 'My object must be one of Red, Green, Blue.'],
])('refuses a %s of %s', (kind, given, message) => {
  expect(() => stored(kind, given)).toThrow(message);
});

it('keeps the name and content of any file, alone or among others', () => {
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: 'grapheme', minLength: 1 }), { minLength: 1, maxLength: 3 }),
      (names) => {
        const urls = names.map((name) => namedFile(name, 'data:text/plain;base64,SGk='));
        const files = names.map((name, index) => ({ name, url: urls[index] }));
        expect(fromSql(ofKind('FILE'), stored('FILE', urls[0]))).toEqual(files[0]);
        for (const given of [urls, urls.join(', '), files])
          expect(fromSql(ofKind('MULTI_FILE'), stored('MULTI_FILE', given))).toEqual(files);
      },
    ),
    { seed: 19, numRuns: 60 },
  );
});

it('keeps a password that a form leaves empty, and gives a has-one relation one record', () => {
  const database = new Database(engine, EVERY_KIND_APP);
  updateRecord(database, THING.id, 1, { [ofKind('PASSWORD').id]: '', [ofKind('STRING').id]: '' });
  const things = thingsIn(database.snapshot());
  expect(things[0]).toMatchObject({ PASSWORD: 'password', STRING: null });
  expect(things.map(({ HAS_ONE }) => HAS_ONE)).toEqual(things.map(({ id }) => [id]));
});

it('lists the records of one record’s relation, filtered and counted', () => {
  const database = new Database(engine, EVERY_KIND_APP);
  const { id: relation, referenceModelId: modelId } = ofKind('HAS_AND_BELONGS_TO_MANY');
  updateRecord(database, THING.id, 2, { [relation]: '9, 3, 6' });
  const within = { path: [relation], id: 2 };
  const page = readRecords(database, { modelId, within, filter: { id: { gt: 3 } }, take: 1 });
  expect([page.results.map(({ id }) => id), page.totalCount]).toEqual([[6], 2]);
});

it('empties a password only for a view that shows it', () => {
  const database = new Database(engine, EVERY_KIND_APP);
  updateRecord(database, THING.id, 1, { [ofKind('PASSWORD').id]: '' }, { showsPassword: true });
  expect(thingsIn(database.snapshot())[0].PASSWORD).toBeNull();
});

it('finds a time that was stored as it was typed, a record by itself, and all for an empty search', () => {
  const snapshot = new Database(engine, EVERY_KIND_APP).snapshot();
  snapshot[THING.id][2][`${ofKind('TIME').id} TIME `] = '14:30';
  const database = new Database(engine, EVERY_KIND_APP, snapshot);
  const idsFor = (filter) =>
    readRecords(database, { modelId: THING.id, filter }).results.map(({ id }) => id);
  expect(idsFor({ myTime: { eq: '14:30' } })).toEqual([3]);
  expect(idsFor({ id: { eq: { id: 4, name: 'A record' } } })).toEqual([4]);
  expect(idsFor({ myString: { matches: null } })).toHaveLength(8);
});

it('refuses a path that would multiply the rows without end', () => {
  const [order, company] = EVERY_KIND_APP.models;
  const there = company.properties.find(({ name }) => name === 'orders').id;
  const within = {
    id: 1,
    path: Array.from({ length: 40 }, (_, index) => (index % 2 ? 'company' : there)),
  };
  expect(() =>
    readRecords(new Database(engine, EVERY_KIND_APP), { modelId: order.id, within }),
  ).toThrow('at most 10 relations');
});

it('tells a misspelt operator from one that it does not know', () => {
  const read = (operator) => () =>
    readRecords(new Database(engine, EVERY_KIND_APP), {
      modelId: THING.id,
      filter: { id: { [operator]: 1 } },
    });
  expect(read('gteg')).toThrow('looks misspelt. Did you mean “gteq”?');
  expect(read('sounds_like')).toThrow('is not simulated');
});

it.each(['BELONGS_TO', 'HAS_ONE', 'HAS_MANY', 'HAS_AND_BELONGS_TO_MANY'])(
  'filters back along a %s that the other model does not show',
  (kind) => {
    const database = new Database(engine, EVERY_KIND_APP);
    const relation = ofKind(kind);
    updateRecord(database, THING.id, 2, { [relation.id]: 3 });
    const filter = { [inverseOf(EVERY_KIND_APP, relation).id]: { id: { eq: 2 } } };
    expect(
      readRecords(database, { modelId: relation.referenceModelId, filter }).results,
    ).toMatchObject([{ id: 3 }]);
  },
);
