import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { SEED } from '../../../testing/arbitraries';
import { DEFAULT_APP } from '../default-app';
import { Database } from './database';
import { readRecords } from './reading';
import { createRecord } from './writing';

const engine = await initSqlJs();

const property = (model, name, kind, more = {}) => ({
  id: `${model}.${name}`,
  name,
  label: name,
  kind,
  ...more,
});
const model = (name, specs) => ({
  id: name,
  name,
  label: name,
  properties: [
    ['id', 'SERIAL'],
    ['name', 'STRING'],
    ['size', 'INTEGER'],
    ...specs,
    ['updatedAt', 'DATE_TIME'],
  ].map(([key, kind, to]) =>
    property(name, key, kind, Array.isArray(to) ? { over: to } : { referenceModelId: to }),
  ),
});
const APP = {
  ...DEFAULT_APP,
  models: [
    model('Group', [
      ['firms', 'HAS_MANY', 'Firm'],
      ['parent', 'BELONGS_TO', 'Group'],
    ]),
    model('Tag', [['firms', 'HAS_AND_BELONGS_TO_MANY', 'Firm']]),
    model('Firm', [
      ['group', 'BELONGS_TO', 'Group'],
      ['tags', 'HAS_AND_BELONGS_TO_MANY', 'Tag'],
      ['orders', 'HAS_MANY', 'Order'],
      ['tagCount', 'COUNT', ['Firm.tags']],
      ['volume', 'SUM', ['Firm.orders', 'Order.size']],
    ]),
    model('Order', [['firm', 'BELONGS_TO', 'Firm']]),
  ],
};
const EMPTY = Object.fromEntries(
  new Database(engine, APP).schema.tables.map(({ key }) => [key, []]),
);

const text = fc.constantFrom('a', 'ab', 'B', 'ba', '%', 'a_', "'; DROP TABLE firm; --", '\\', '"');
const size = fc.integer({ min: 0, max: 4 });
const rows = fc.array(
  fc.record({
    name: fc.option(text),
    size: fc.option(size),
    to: fc.option(fc.nat()),
    many: fc.array(fc.nat(), { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 5 },
);

/** The same random records as linked objects, and in the database. */
function build(data) {
  const database = new Database(engine, APP, EMPTY);
  const all = { Group: [], Tag: [], Firm: [], Order: [] };
  const pick = (list, number) => (number === null ? null : (list[number % list.length] ?? null));
  APP.models.forEach(({ id: name }, index) => {
    for (const row of data[index]) {
      const record = { name: row.name, size: row.size, firms: [], orders: [], tags: [] };
      const [key, list, back] =
        {
          Group: ['parent', all.Group],
          Firm: ['group', all.Group, 'firms'],
          Order: ['firm', all.Firm, 'orders'],
        }[name] ?? [];
      if (key) record[key] = pick(list, row.to);
      if (back) record[key]?.[back].push(record);
      if (name === 'Firm')
        record.tags = [...new Set(row.many.map((number) => pick(all.Tag, number)))];
      for (const tag of record.tags) tag.firms.push(record);
      record.id = createRecord(database, name, {
        [`${name}.name`]: row.name,
        [`${name}.size`]: row.size,
        ...(key && { [`${name}.${key}`]: record[key]?.id ?? null }),
        ...(name === 'Firm' && { 'Firm.tags': record.tags.map(({ id }) => id) }),
      });
      all[name].push(record);
    }
  });
  return { database, all };
}

/** Every value at the end of a path. A missing record counts as one without values. */
function valuesAt(record, [{ name, referenceModelId }, ...rest]) {
  if (name === 'tagCount') return [record?.tags.length ?? 0];
  if (name === 'volume')
    return [(record?.orders ?? []).reduce((sum, order) => sum + (order.size ?? 0), 0)];
  if (!referenceModelId) return [record?.[name] ?? null];
  const related = [record?.[name] ?? []].flat();
  return (related.length > 0 ? related : [null]).flatMap((each) =>
    rest.length > 0 ? valuesAt(each, rest) : [each?.id ?? null],
  );
}

const lower = (value) => String(value ?? '').toLowerCase();
const OPERATORS = {
  eq: (a, b) => a === b,
  neq: (a, b) => a !== b,
  gt: (a, b) => a !== null && a > b,
  gteq: (a, b) => a !== null && a >= b,
  lt: (a, b) => a !== null && a < b,
  lteq: (a, b) => a !== null && a <= b,
  in: (a, b) => a === b,
  not_in: (a, b) => a !== b,
  matches: (a, b) => lower(a).includes(lower(b)),
  does_not_match: (a, b) => !lower(a).includes(lower(b)),
  starts_with: (a, b) => lower(a).startsWith(lower(b)),
  ends_with: (a, b) => lower(a).endsWith(lower(b)),
  exists: (a) => a !== null,
  does_not_exist: (a) => a === null,
};

function pathsFrom(modelId, depth) {
  return APP.models
    .find(({ id }) => id === modelId)
    .properties.filter(({ name }) => name !== 'updatedAt')
    .flatMap((each) => [
      [each],
      ...(each.referenceModelId && depth > 1
        ? pathsFrom(each.referenceModelId, depth - 1).map((rest) => [each, ...rest])
        : []),
    ]);
}

const nested = (path, key, leaf) =>
  path.reduceRight((inner, step) => ({ [step[key]]: inner }), leaf);

function queries(modelId) {
  const path = fc.constantFrom(...pathsFrom(modelId, 3));
  const leaf = fc
    .tuple(path, fc.constantFrom(...Object.keys(OPERATORS)), text, size)
    .map(([steps, operator, word, number]) => {
      const value = steps.at(-1).kind === 'STRING' ? word : number;
      return {
        filter: nested(steps, 'id', { [operator]: operator.endsWith('in') ? [value] : value }),
        holds: (record) => valuesAt(record, steps).some((each) => OPERATORS[operator](each, value)),
      };
    });
  const group = (part) =>
    fc
      .tuple(fc.boolean(), fc.array(part, { minLength: 1, maxLength: 3 }))
      .map(([isAll, parts]) => ({
        filter: { [isAll ? '_and' : '_or']: parts.map(({ filter }) => filter) },
        holds: (record) => parts[isAll ? 'every' : 'some'](({ holds }) => holds(record)),
      }));
  return fc.record({
    modelId: fc.constant(modelId),
    condition: fc.oneof(leaf, group(fc.oneof(leaf, group(leaf)))),
    sortPath: path,
    isDescending: fc.boolean(),
    skip: fc.nat(2),
    take: fc.integer({ min: 1, max: 6 }),
    shown: fc.array(path, { maxLength: 3 }),
  });
}

const compare = (a, b) => (a === b ? 0 : a === null || (b !== null && a < b) ? -1 : 1);

it('filters, sorts, pages and nests as plain evaluation in memory does', () => {
  const query = fc.oneof(...APP.models.map(({ id }) => queries(id)));
  let found = 0;
  const check = (data, requests) => {
    const { database, all } = build(data);
    for (const { modelId, condition, sortPath, isDescending, skip, take, shown } of requests) {
      const keyOf = (record) =>
        valuesAt(record, sortPath)
          .filter((value) => value !== null)
          .sort(compare)
          .at(isDescending ? -1 : 0) ?? null;
      const expected = all[modelId]
        .filter(condition.holds)
        .sort((a, b) => compare(keyOf(a), keyOf(b)) * (isDescending ? -1 : 1));
      const sort = nested(sortPath, 'name', isDescending ? 'DESC' : 'ASC');
      const page = readRecords(
        database,
        { modelId, filter: condition.filter, sort, skip, take },
        shown.map((path) => path.map(({ id }) => id)),
      );
      const wanted = expected.slice(skip, skip + take);
      expect(
        [page.results.map(({ id }) => id), page.totalCount],
        JSON.stringify(condition.filter),
      ).toEqual([wanted.map(({ id }) => id), expected.length]);
      for (const path of shown.filter((steps) => !steps.at(-1).over)) {
        const valuesOf = (records) => records.map((record) => valuesAt(record, path).sort(compare));
        expect(valuesOf(page.results)).toEqual(valuesOf(wanted));
      }
      found += wanted.length;
    }
    database.close();
  };
  fc.assert(
    fc.property(
      fc.tuple(rows, rows, rows, rows),
      fc.array(query, { minLength: 10, maxLength: 10 }),
      check,
    ),
    { seed: SEED, numRuns: 150 },
  );
  expect(found).toBeGreaterThan(500);
});

it('joins along paths, filters aggregates in HAVING, and binds every value', () => {
  const database = new Database(engine, APP);
  const statements = [];
  database.onStatement = (statement) => statements.push(statement);
  const filter = {
    'Order.firm': {
      'Firm.group': { 'Group.name': { eq: 'secret' } },
      'Firm.tagCount': { gt: '77' },
    },
  };
  readRecords(database, { modelId: 'Order', filter });
  const [{ sql, values }] = statements;
  expect(sql).toContain('LEFT JOIN "group" "firm.group" ON "firm.group"."id" = "firm"."group_id"');
  expect(sql).toMatch(/WHERE "firm.group"."name" IS \?\nGROUP BY .*\nHAVING \(SELECT COUNT/);
  expect(sql).not.toMatch(/secret|77/);
  expect(values.slice(0, 2)).toEqual(['secret', 77]);
});

it('names what it cannot answer', () => {
  const read = (filter) => () =>
    readRecords(new Database(engine, APP), { modelId: 'Order', filter });
  expect(read({ 'Firm.name': { eq: 1 } })).toThrow('Order has no property “name”');
  expect(read({ 'Order.size': { near: 1 } })).toThrow('“near” is not simulated');
  expect(read({ 'Order.size': { eq: 'many' } })).toThrow('must be a number');
});
