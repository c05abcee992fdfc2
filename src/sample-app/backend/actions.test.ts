import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { DEFAULT_APP } from '../default-app';
import { omitting, renamedModel, replacing, withNewProperty } from '../edits';
import { runAction } from './actions';
import { Database } from './database';
import { callEndpoint, parseRequest } from './endpoint';
import { readRecords } from './reading';

import { toStored } from './values';
import { deleteRecord } from './writing';

const engine = await initSqlJs();
const [order, company] = DEFAULT_APP.models;
const [profile] = DEFAULT_APP.profiles;
const idOf = (model, name) => model.properties.find((each) => each.name === name).id;
const assign = (...names) =>
  names.map((name) => ({
    leftHandSide: idOf(order, name),
    path: ['#form', `#attribute_${idOf(order, name)}`],
  }));
const create = {
  kind: 'create',
  options: { modelId: order.id, assign: assign('reference', 'quantity', 'products') },
};
const CREDENTIALS = { username: 'sam.alder@example.com', password: 'password' };

const WIRING = {
  variables: [
    { id: '#form', name: 'form', kind: 'construct' },
    { id: '#order', name: 'order', kind: 'object', options: { modelId: order.id } },
    { id: '#name', name: 'username', kind: 'string', actionId: '#check' },
    { id: '#secret', name: 'password', kind: 'string', actionId: '#check' },
  ],
  actions: [
    { id: '#create', events: [{ kind: 'send_mail' }, create] },
    {
      id: '#update',
      events: [
        { kind: 'update', options: { object: '#order', assign: assign('reference', 'quantity') } },
      ],
    },
    { id: '#delete', events: [{ kind: 'delete', options: { object: '#order' } }] },
    { id: '#half', events: [create, { kind: 'delete', options: { object: '#order' } }] },
    { id: '#loop', events: [{ kind: 'action', options: { modelAction: '#loop' } }] },
    {
      id: '#check',
      events: [
        {
          kind: 'authenticate_user',
          options: {
            authenticationProfileId: profile.id,
            username: '#name',
            password: '#secret',
            jwtAs: '#jwt',
          },
        },
      ],
    },
    {
      id: '#login',
      options: { result: '#result' },
      events: [
        {
          kind: 'action',
          options: {
            modelAction: '#check',
            resultAs: '#result',
            assign: [
              { leftHandSide: '#name', path: ['#form', '#attribute_username'] },
              { leftHandSide: 'password', path: ['#form', '#attribute_password'] },
            ],
          },
        },
      ],
    },
  ],
};

function refuse() {
  throw new Error('Refused');
}

function backend(app = DEFAULT_APP) {
  const database = new Database(engine, app);
  const notices = [];
  return {
    database,
    notices,
    run: (id, input, admit = () => undefined) =>
      runAction(
        {
          database,
          wiring: WIRING,
          admit,
          signIn: (user) => user,
          notify: (text) => notices.push(text),
        },
        id,
        input,
      ),
    orders: (filter) =>
      readRecords(database, { modelId: order.id, filter }, [
        [idOf(order, 'products')],
        [idOf(order, 'company')],
      ]).results,
  };
}

it('creates, updates and deletes, and says what it skips', () => {
  const { run, orders, notices } = backend();
  const { id } = run('#create', { form: { reference: 'New', quantity: '3', products: '1,2' } });
  expect(orders().at(-1)).toMatchObject({
    id,
    reference: 'New',
    quantity: 3,
    products: [{ id: 1 }, { id: 2 }],
  });
  expect(notices).toEqual(['The event “send_mail” is not simulated, and was skipped.']);
  run('#update', { form: { reference: 'Changed' }, order: { variable_id: id } });
  expect(orders().at(-1)).toMatchObject({ reference: 'Changed', quantity: 3 });
  run('#delete', { order: { variable_id: id } });
  expect(orders()).toHaveLength(32);
});

it('leaves nothing of an action that fails', () => {
  const { run, orders } = backend();
  expect(() => run('#half', { form: {}, order: 999 })).toThrow('no Order with the id 999');
  expect(() => run('#create', { form: { quantity: 1.5 } })).toThrow('whole number');
  expect(() =>
    toStored(
      order.properties.find(({ kind }) => kind === 'DATE'),
      '2026-31-31',
    ),
  ).toThrow('must be a date');
  expect(() => run('#loop', {})).toThrow('keep calling each other');
  expect(orders()).toHaveLength(32);
});

it('runs the templates of prepareAction', () => {
  const variables = [
    { id: 'v', name: 'reference', propertyId: idOf(order, 'reference') },
    { id: 'r', name: 'record', propertyId: idOf(order, 'id') },
  ];
  const actions = ['create', 'update', 'delete', 'empty'].map((template) => ({
    id: template,
    name: template,
    template,
    modelId: order.id,
    variables,
    isPrivate: template === 'delete',
  }));
  const { run, orders, notices } = backend({ ...DEFAULT_APP, actions });
  const { id } = run('create', { v: 'One' });
  run('update', { v: 'Two', r: id });
  expect(orders().at(-1).reference).toBe('Two');
  expect(() => run('delete', { id }, refuse)).toThrow('Refused');
  run('delete', { id });
  expect([orders().length, run('empty', {}), notices.length]).toEqual([32, null, 1]);
});

it('keeps a prefab’s actions private on a private page, but for the one that signs in', () => {
  const { run } = backend({
    ...DEFAULT_APP,
    place: { ...DEFAULT_APP.place, on: DEFAULT_APP.pages.find(({ profileId }) => profileId).id },
  });
  expect(() => run('#login', { form: { ...CREDENTIALS, password: 'wrong' } })).toThrow(
    'Wrong credentials',
  );
  expect(run('#login', { form: CREDENTIALS }, refuse)).toEqual({
    profileId: profile.id,
    userId: 1,
  });
  expect(() => run('#create', {}, refuse)).toThrow('Refused');
});

it('answers an endpoint request in the platform’s shapes', async () => {
  const { run, orders } = backend();
  const call = (id, ...typed) =>
    callEndpoint(parseRequest(...typed), async (input) => run(id, input));
  expect(
    parseRequest('GET', '/sub/a%20b+?extra=query&extra=2', 'Accept: */*\n', 'ignored'),
  ).toEqual({
    body: null,
    headers: [['accept', '*/*']],
    method: 'GET',
    path: ['sub', 'a b+'],
    query: [
      ['extra', 'query'],
      ['extra', '2'],
    ],
  });
  expect(
    await call(
      '#create',
      'POST',
      '?quantity=2',
      'Content-Type: application/json',
      '{"reference":"Web"}',
    ),
  ).toEqual({
    statusCode: 200,
    headers: [['content-type', 'application/json']],
    body: '{"id":33}',
  });
  expect(orders().at(-1)).toMatchObject({ reference: 'Web', quantity: 2 });
  expect(
    (await call('#create', 'POST', '', 'content-type: application/json', '{')).statusCode,
  ).toBe(400);
  expect(
    (
      await call(
        '#check',
        'POST',
        '',
        'content-type: application/x-www-form-urlencoded',
        'username=a',
      )
    ).statusCode,
  ).toBe(401);
  expect(() => parseRequest('GET', '', '\nno colon', '')).toThrow('Line 2');
});

it('keeps records through changes to the sample app', () => {
  const { run, database, orders } = backend();
  run('#create', { form: { reference: 'Mine' } });
  deleteRecord(database, company.id, orders()[0].company.id);
  expect(orders()[0].company).toBeNull();
  const changed = withNewProperty(
    {
      ...renamedModel(order, 'Sale'),
      properties: omitting(order.properties, idOf(order, 'notes')),
    },
    'Code',
    'STRING',
  );
  const next = new Database(
    engine,
    { ...DEFAULT_APP, models: replacing(DEFAULT_APP.models, changed) },
    database.snapshot(),
  );
  expect(readRecords(next, { modelId: order.id }).results.at(-1)).toMatchObject({
    id: 33,
    reference: 'Mine',
    quantity: null,
    code: 'SAL-1033',
  });
});
