import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { component, COMPONENTS, prefab } from '../../../testing/builders';
import { hashOf } from '../../prefab/build-step';
import { writeBundle } from '../files/write-bundle';
import { readUrl } from './read-url';

/** As version 25 builds it. */
const built = (descendants) => ({ name: 'Box', options: [], hash: hashOf([]), descendants });

it('takes JSON that is served as HTML, and no home page for a missing file', async () => {
  const files = {
    '/prefabs.json': `${JSON.stringify([prefab([built([built([])])])])}\n`,
    '/partials.json': JSON.stringify([prefab([component('Text')])]),
    '/templates.json': JSON.stringify(COMPONENTS),
    '/bundle.js': 'window.a = 1 < 2;',
  };
  const server = createServer(({ url }, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(files[url] ?? '\n<!doctype html>'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { prefabs, assets } = await readUrl(
    `127.0.0.1:${server.address().port}`,
    undefined,
    new AbortController().signal,
  );
  expect(prefabs).toHaveLength(2);
  expect(assets).toMatchObject({ components: COMPONENTS, styles: [], script: files['/bundle.js'] });
  expect(writeBundle(prefabs, assets).get('prefabs.json')).toBe(files['/prefabs.json']);
});
