// What a set's code must not be able to do, tried by components of our own on a local server.
import { component, prefab } from '../testing/builders';
import { canvasSet, leaf, text } from './canvas-set';
import { expect, FULL_BROWSER, test } from './editor';
import { serve } from './local-server';

test.use({ opensOwnSet: true });

/** A component that tries each expression once, and shows which ones went through. */
const trying = (attempts) =>
  leaf(
    'Nosy',
    `(() => {
      const [done, setDone] = useState();
      useEffect(() => {
        Promise.allSettled([${attempts.map((attempt) => `(async () => ${attempt})()`)}])
          .then((results) => setDone(results.map(({ status }) => status).join(' ')));
      }, []);
      return <output>{done}</output>;
    })()`,
  );

const drawing = (nosy) => canvasSet(prefab([component('Nosy'), text('One')]), nosy);

test(
  'it cannot read the editor’s page or storage, or navigate it',
  FULL_BROWSER,
  async ({ editor, page }) => {
    const server = await serve();
    const attempts = [
      'window.parent.document.title',
      'window.top.localStorage.length',
      "indexedDB.open('prefab-editor')",
      `{ window.top.location = '${server.url}'; }`,
      `window.open('${server.url}').closed`,
      "localStorage.getItem('prefab-editor:place:1').length",
    ];
    const address = page.url();
    await editor.open(drawing(trying(attempts)));
    await expect(editor.canvas.locator('output')).toHaveText(
      attempts.map(() => 'rejected').join(' '),
    );
    expect([page.url(), server.requests]).toEqual([address, []]);
    server.close();
  },
);

test(
  'it cannot reach a server while the switch is off, not even by leaving the frame',
  FULL_BROWSER,
  async ({ editor, page }) => {
    const server = await serve();
    const loading = (tag, more) =>
      `new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement('${tag}'), { onload, onerror, ${more} })))`;
    const attempts = [
      `fetch('${server.url}/fetch', { mode: 'no-cors' })`,
      `import('${server.url}/module.js')`,
      loading('img', `src: '${server.url}/image'`),
      loading('script', `src: '${server.url}/script'`),
      loading('link', `rel: 'stylesheet', href: '${server.url}/style'`),
      `new Promise((onopen, onerror) => Object.assign(new WebSocket('${server.url.replace('http', 'ws')}'), { onopen, onerror }))`,
    ];
    await editor.open(drawing(trying(attempts)));
    await expect(editor.canvas.locator('output')).toHaveText(
      attempts.map(() => 'rejected').join(' '),
    );

    const refused = page.evaluate(
      () =>
        new Promise((resolve) =>
          addEventListener('securitypolicyviolation', (event) => resolve(event.violatedDirective)),
        ),
    );
    await editor.canvas
      .locator('body')
      .evaluate((_, url) => setTimeout(() => (location.href = url), 50), `${server.url}/away`);
    expect(await refused).toBe('frame-src');
    expect(server.requests).toEqual([]);
    server.close();
  },
);

test('it cannot change the document by forged messages', FULL_BROWSER, async ({ editor }) => {
  const forged = [
    { type: 'popupSaved', prefab: '{"name":"Forged","structure":[]}' },
    { type: 'sourceRead', output: '{}' },
    { type: 'draw', revision: 1, nodes: [], removed: ['set'] },
    {
      type: 'probed',
      token: 1,
      levels: [{ id: 'set', box: { x: 0, y: 0, width: 9, height: 9 }, children: [], isRow: false }],
    },
    { type: 'undrawn', ids: ['set', 'nothing'], hasBlockedContent: true },
    { type: 'outlines', selected: 3 },
    null,
  ];
  // The real channel is out of its scope, so it waits for the frame's next use of it.
  const stealing = `new Promise((resolve) => {
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message) {
      post.call(this, message);
      if (message?.type !== 'pong') return;
      for (const each of ${JSON.stringify(forged)}) { post.call(this, each); window.parent.postMessage(each, '*'); }
      resolve();
    };
  })`;
  await editor.open(drawing(trying([stealing])));
  await expect(editor.canvas.locator('output')).toHaveText('fulfilled');
  await editor.clickOn(editor.canvas.getByText('One'));
  await editor.expectSelected('One');
  await expect(editor.button('Undo')).toBeDisabled();
  expect(await editor.exported()).toEqual(prefab([component('Nosy'), text('One')]));
});

test('pictures and packages wait for the switch, behind placeholders', async ({ editor, page }) => {
  const server = await serve(({ url }, response) => {
    const isPicture = url === '/logo.svg';
    response.writeHead(200, {
      'Access-Control-Allow-Origin': '*',
      'Content-Type': isPicture ? 'image/svg+xml' : 'text/javascript',
    });
    response.end(
      isPicture
        ? '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'
        : "import { useState } from 'react'; export default () => useState('From the package')[0];",
    );
  });
  const picture = leaf(
    'Picture',
    `<img src="${server.url}/logo.svg" style={{ width: 200, height: 80 }} />`,
  );
  const greeter = leaf('Greeter', '<p><dependencies.greeting.default /></p>', {
    dependencies: [{ label: 'greeting', package: 'npm:greeting@1.2.3', imports: [] }],
  });
  await editor.open(
    canvasSet(prefab([component('Picture'), component('Greeter')]), picture, greeter),
  );
  const image = editor.canvas.locator('img');
  await expect(editor.canvas.getByText('needs greeting@1.2.3')).toBeVisible();
  await expect(image).toHaveCSS('background-image', /Remote%20image/);
  await expect(image).toHaveJSProperty('height', 80);

  await editor.button('Network access').click();
  await editor.type(page.getByRole('textbox', { name: 'Packages from' }), `${server.url}\n`);
  expect(server.requests).toEqual([]);
  await page.getByRole('switch', { name: 'Allow network access' }).click();
  await expect(editor.canvas.getByText('From the package')).toBeVisible();
  await expect(image).toHaveJSProperty('naturalWidth', 7);
  expect(server.requests).toContain('/greeting@1.2.3?external=react,react-dom');
  server.close();
});
