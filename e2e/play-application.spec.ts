// Play as a whole application, on the starter set: its records, its pages and signing in.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { EVERY_KIND_APP, ofKind, THING, thingsIn } from '../testing/every-kind';
import { saveFile, scratchFolder } from '../testing/folders';
import { expectAccessibleInBothThemes } from './axe';
import { expect, test, testInOwnTab } from './editor';

// Wide enough for the frame to be at actual size: Playwright misplaces clicks in a zoomed one.
test.use({ viewport: { width: 1500, height: 850 } });

const PICTURE = { name: 'dot (1).gif', mimeType: 'image/gif', buffer: Buffer.from('GIF89a') };
const STORED_PICTURE = 'data:image/gif;name=dot%20%281%29.gif;base64,R0lGODlh';

/** By kind: what is typed, and what is stored if that differs. */
const TYPED = {
  STRING: ['Zoë’s "thing" <b>'],
  TEXT: ['One\nTwo'],
  RICH_TEXT: ['<p>Rich</p>'],
  EMAIL: ['one@example.com'],
  EMAIL_ADDRESS: ['two@example.com'],
  IBAN: ['NL00 TEST 0000 0000 01'],
  PHONE_NUMBER: ['0123'],
  URL: ['https://example.com/?a=1&b=2'],
  ZIPCODE: ['0100'],
  PASSWORD: ['secret'],
  INTEGER: ['0', 0],
  MINUTES: ['90', 90],
  DECIMAL: ['-1.125', -1.125],
  FLOAT: ['0.1', 0.1],
  PRICE: ['1234.5', 1234.5],
  DATE: ['2026-01-01'],
  DATE_TIME: ['2026-01-01T00:30', '2025-12-31T11:30:00.000Z'],
  TIME: ['07:05', '07:05:00'],
};
const CHOSEN = {
  LIST: ['Green'],
  ENUM: ['Blue'],
  OBJECT: ['Red'],
  BELONGS_TO: ['Evergreen', 5],
  HAS_ONE: ['Kim Elm', [4]],
  HAS_MANY: [
    ['Industry', 'Education'],
    [2, 4],
  ],
  HAS_AND_BELONGS_TO_MANY: [
    ['Notebook', 'Planter'],
    [2, 6],
  ],
};
const FILES = ['FILE', 'IMAGE', 'PDF', 'MULTI_FILE', 'MULTI_IMAGE'];
const IN_FORMS = [...Object.keys({ ...TYPED, ...CHOSEN }), ...FILES, 'BOOLEAN'];

const pageWith = (name, drops, more) =>
  JSON.stringify({
    format: 1,
    name,
    shownOn: EVERY_KIND_APP.pages.find((page) => page.name === name).id,
    drops,
    ...more,
  });

const formThat = (job, kinds) => ({
  id: job,
  prefab: 'Action form',
  answers: [
    { kind: 'press', control: `Action: ${job}` },
    { kind: 'pick', control: 'Model', value: 'Thing' },
    ...kinds.map((kind) => ({ kind: 'pick', control: 'Properties', value: ofKind(kind).label })),
    { kind: 'press', control: 'Save' },
  ],
});

function writeThingPages(root) {
  cpSync('public/starter/src', join(root, 'src'), { recursive: true });
  const shown = THING.properties.flatMap(({ id, label }) => [
    `${label}: `,
    { id: [id], type: 'PROPERTY', useKey: 'name' },
    '; ',
  ]);
  const filter = { [THING.properties[0].id]: { eq: { type: 'VARIABLE', name: '{{ id }}' } } };
  const files = {
    'sample-app.json': JSON.stringify({ format: 1, ...EVERY_KIND_APP }),
    'pages/new.json': pageWith('Orders', [formThat('Create', IN_FORMS)], {
      places: [{ node: 'Create' }],
    }),
    'pages/one.json': pageWith(
      'Order',
      [
        { id: 'one', prefab: 'Data container' },
        { id: 'all', prefab: 'Text' },
        formThat('Update', IN_FORMS),
        formThat('Delete', []),
      ],
      {
        places: [
          { node: 'one' },
          ...['all', 'Update', 'Delete'].map((node, index, nodes) => ({
            node,
            in: 'one.dataContainer',
            after: nodes[index - 1],
          })),
        ],
        changes: [
          { node: 'one.dataContainer', values: { model: THING.id, filter } },
          { node: 'all.text', values: { content: shown } },
        ],
      },
    ),
  };
  for (const [path, text] of Object.entries(files)) saveFile(root, `prefab-editor/${path}`, text);
}

const testInAuckland = testInOwnTab.extend({ timezoneId: 'Pacific/Auckland' });

testInAuckland(
  'a record with every kind of property is created, shown, updated and deleted',
  async ({ editor }) => {
    let remove;
    const root = join(
      scratchFolder((removal) => (remove = removal)),
      'things',
    );
    writeThingPages(root);
    await editor.open(root);
    remove();
    const field = (kind) =>
      editor.play
        .locator(`label:has(span:text-is("${ofKind(kind).label}"))`)
        .locator(':is(input, select, textarea):visible');
    const thing = async () => thingsIn(await editor.storedRecords()).find(({ id }) => id === 9);
    const send = async (button, done) => {
      await editor.play.getByRole('button', { name: button }).click();
      await expect(editor.play.getByText(`The record has been ${done}.`)).toBeVisible();
    };

    await editor.openTestPage('Orders');
    await editor.radio('Play');
    for (const [kind, [text]] of Object.entries(TYPED)) await field(kind).fill(text);
    for (const [kind, [labels]] of Object.entries(CHOSEN)) await field(kind).selectOption(labels);
    for (const kind of FILES) await field(kind).setInputFiles(PICTURE);
    await field('BOOLEAN').check();
    await expect(editor.timeline.getByText(/^Upload of/)).toHaveCount(FILES.length);
    await send('Send', 'created');
    await expect.poll(thing).toMatchObject({
      ...Object.fromEntries(
        Object.entries({ ...TYPED, ...CHOSEN }).map(([kind, values]) => [kind, values.at(-1)]),
      ),
      ...Object.fromEntries(FILES.map((kind) => [kind, STORED_PICTURE])),
      BOOLEAN: 1,
      AUTO_INCREMENT: 9,
    });
    const created = await thing();

    await editor.type(editor.address, '/orders/9\n');
    for (const text of [
      'My date: 01-01-2026; ',
      'My date time: 01-01-2026 00:30; ',
      'My price: 1234.50; ',
      'My count: 2; ',
      'My image: dot (1).gif; ',
      'My has and belongs to many: Notebook, Planter; ',
      'My password: ; ',
    ])
      await expect(editor.play.getByText('Id: 9')).toContainText(text);
    await expect(field('DATE_TIME')).toHaveValue('2026-01-01T00:30');
    await expect(field('HAS_MANY')).toHaveValues(['2', '4']);
    await send('Send', 'updated');
    expect(await thing()).toEqual(created);

    await editor.button('Reload the page').click();
    await expect(editor.play.getByText('The record has been')).toBeHidden();
    await field('HAS_MANY').selectOption('Retail');
    await field('DATE').fill('2026-06-30');
    await field('BOOLEAN').uncheck();
    await send('Send', 'updated');
    await expect.poll(thing).toEqual({
      ...created,
      DATE: '2026-06-30',
      BOOLEAN: 0,
      HAS_MANY: [1],
      updatedAt: expect.any(String),
    });

    await send('Delete', 'deleted');
    await expect.poll(thing).toBeUndefined();
  },
);

test('a list opens its detail page, and a private page leads through each way of signing in', async ({
  editor,
  page,
}) => {
  const heading = editor.play.getByRole('heading');
  await editor.openTestPage('Orders');
  await editor.radio('Play');
  await editor.play.getByText('ORD-1003').click();
  await expect(editor.address).toHaveValue('/orders/3');
  await expect(heading).toHaveText('Order ORD-1003');
  await expect(editor.play.getByLabel('Delivery date')).toHaveValue(/^2025-/);
  await editor.button('Go back').click();
  await expect(heading).toHaveText('Order');

  await editor.type(editor.address, '/account\n');
  await expect(editor.address).toHaveValue('/login');
  await editor.play.getByRole('button', { name: 'Sign in' }).click();
  await expect(editor.timeline).toContainText(
    'The form was not sent, because “Password *” is not valid.',
  );
  await editor.play.getByLabel('Email address').fill('kim.elm@example.com');
  await editor.play.getByLabel('Password').fill('password');
  await page.keyboard.press('Enter');
  await expect(heading).toHaveText('Hello, Kim Elm');
  await editor.tab('Sign-in');
  await editor.button('Let it expire').click();
  await editor.tab('Timeline');
  await editor.button('Reload the page').click();
  await expect(editor.timeline).toContainText('Account is refused, because the token has expired.');
  await editor.pickVia('Sign in as…', 'jo.linden');
  await expect(heading).toHaveText('Hello, Jo Linden');
  await editor.play.getByRole('button', { name: 'Sign out' }).click();

  const signOn = async () => {
    await editor.play.getByRole('button', { name: 'Use single sign-on' }).click();
    await editor.button('Fill them in').click();
    await editor.button('Sign in').click();
    await expect(editor.button('Allow')).toBeVisible();
  };
  await editor.tab('Sign-in');
  await editor.pick('Make it fail', /state/i);
  await signOn();
  await expectAccessibleInBothThemes(page);
  await editor.button('Allow').click();
  await expect(editor.play.getByRole('alert')).toContainText('state');
  await editor.pick('Make it fail', 'Nothing');
  await editor.play.getByRole('link', { name: 'Back to the login page' }).click();
  await signOn();
  await editor.button('Allow').click();
  await expect(heading).toHaveText('Hello, Sam Alder');

  await editor.tab('Timeline');
  await editor.button('Show only the 1 error').click();
  await expect(editor.timeline.getByRole('listitem')).toHaveText([/Finish single sign-on” failed/]);
});

test('a builder links to a page with its variable, filters on a choice, and asks for a second factor', async ({
  editor,
  page,
}) => {
  await editor.openTestPage('Orders');
  await editor.row('DataTable').click();
  await editor.pickVia('Filter: add a rule', /^Status/);
  await editor.pick('Status, value', 'Shipped');
  await editor.button('Interactions').first().click();
  await editor.inspector.getByText(/^When DataTable/).click();
  await editor.pick('With page', 'Companies');
  await editor.radio('Play');
  await expect(editor.play.getByRole('row').nth(1)).toContainText('Shipped');
  await expect(editor.play.getByText(/Draft|Confirmed|Cancelled/)).toHaveCount(0);
  await editor.play.getByRole('row').nth(1).click();
  await expect(page.getByText('This is the page Companies')).toBeVisible();

  await editor.button('Sample app').click();
  await editor.button('Authentication profiles').click();
  await page.getByRole('switch', { name: 'Second factor' }).click();
  await editor.button('Back').click();
  await editor.openTestPage('Order');
  await editor.row('Button').last().click();
  await editor.pick('Page', /^Order\s*\//);
  await editor.pickVia('Insert a property or variable in Page: id', /^Quantity/);
  await editor.radio('Play');
  await expect(editor.play.getByRole('link')).toHaveAttribute('href', /^\/orders\/\d+$/);

  await editor.type(editor.address, '/account?tab=2\n');
  await editor.play.getByLabel('Email address').fill('kim.elm@example.com');
  await editor.play.getByLabel('Password').fill('password');
  await page.keyboard.press('Enter');
  await editor.button('Use a recovery code').click();
  await editor.tab('Sign-in');
  const codes = page.getByRole('list', { name: 'Unused recovery codes' }).getByRole('listitem');
  await editor.type(
    page.getByLabel('Recovery code', { exact: true }),
    `${await codes.first().innerText()}\n`,
  );
  await expect(editor.play.getByRole('heading')).toHaveText('Hello, Kim Elm');
  await expect(editor.address).toHaveValue('/account?tab=2');
  await expect(codes).toHaveCount(4);
});
