import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { get } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../../testing/folders';
import { BundleServer } from './bundle-server';

function serverIn(folder = '.') {
  const server = new BundleServer(folder);
  onTestFinished(() => server.close());
  return server;
}
const fill = (server) => server.replace({ files: { 'prefabs.json': ['a'] }, pieces: { a: '[]' } });

it('refuses a port that another program has on IPv6, and else answers on both', async ({
  skip,
}) => {
  const other = createServer();
  await once(other.listen(0, '::1'), 'listening').catch(() => skip('This machine has no ::1'));
  const { port } = other.address();
  const server = serverIn();
  await expect(server.listen({ port })).rejects.toThrow(`Port ${port} is in use`);
  await once(other.close(), 'close');
  expect(await server.listen({ port })).toBe(`http://localhost:${port}`);
  fill(server);
  for (const host of ['127.0.0.1', '[::1]'])
    expect(await (await fetch(`http://${host}:${port}/prefabs.json`)).text()).toBe('[]');
});

it('serves HTTPS on the host that is asked for', async ({ skip }) => {
  const folder = scratchFolder(onTestFinished);
  const made = spawnSync(
    'openssl',
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(
      ' ',
    ),
    { cwd: folder },
  );
  if (made.error) skip('This machine has no openssl');
  const server = serverIn(folder);
  const listen = (key) =>
    server.listen({ port: 0, host: '127.0.0.1', tls: { key, cert: 'cert.pem' } });
  await expect(listen('gone.pem')).rejects.toThrow('gone.pem cannot be read');
  await expect(listen('cert.pem')).rejects.toThrow('PEM files that belong together');
  const url = await listen('key.pem');
  fill(server);
  const [response] = await once(
    get(`${url}/prefabs.json`, { ca: readFileSync(join(folder, 'cert.pem')) }),
    'response',
  );
  expect([url.replace(/\d+$/, ''), await text(response)]).toEqual(['https://127.0.0.1:', '[]']);
});
