import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { Database } from '../../sample-app/backend/database';
import { readRecords } from '../../sample-app/backend/reading';
import { DEFAULT_APP } from '../../sample-app/default-app';
import { isLogicMet } from './logic';
import { ME, PAGE_VARIABLES } from './references';

const [order, company, product, , user] = DEFAULT_APP.models;
const idOf = (model, name) => model.properties.find((each) => each.name === name).id;
const of = (name) => idOf(order, name);
const database = new Database(await initSqlJs(), DEFAULT_APP);
const paths = [
  [of('company'), idOf(company, 'city')],
  [of('products'), idOf(product, 'price')],
];

it.each([
  { [of('status')]: { eq: 'Draft' } },
  { [of('paid')]: { neq: 'true' }, [of('total')]: { gteq: '300' } },
  { [of('deliveryDate')]: { lt: '2025-06-01' } },
  { _or: [{ [of('notes')]: { matches: 'PHONE' } }, { [of('quantity')]: { in: [1, 2, 3, 4] } }] },
  { [of('company')]: { [idOf(company, 'city')]: { starts_with: 'b' } } },
  { _and: [{ [of('products')]: { [idOf(product, 'price')]: { gt: 600 } } }] },
])('is met by just the records that the same filter finds: %#', (rule) => {
  const all = readRecords(database, { modelId: order.id }, paths).results;
  const found = readRecords(database, { modelId: order.id, filter: rule }).results;
  const met = all.filter((record) => isLogicMet(DEFAULT_APP, new Map([[order.id, record]]), rule));
  expect(met.map(({ id }) => id)).toEqual(found.map(({ id }) => id));
  expect(met.length % all.length).toBeGreaterThan(0);
});

it('looks at the signed-in user and the page’s variables', () => {
  const rule = { [idOf(user, 'name')]: { eq: { type: 'VARIABLE', name: '{{ who }}' } } };
  const isMetFor = (who) =>
    isLogicMet(
      DEFAULT_APP,
      new Map([
        [ME, { name: 'Sam' }],
        [PAGE_VARIABLES, { who }],
      ]),
      rule,
    );
  expect([isMetFor('Sam'), isMetFor('Kim'), isLogicMet(DEFAULT_APP, new Map(), {})]).toEqual([
    true,
    false,
    true,
  ]);
});
