// An npm registry on loopback. It serves the real packages in our own node_modules, and some made up for a test.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join, resolve } from 'node:path';
import { writeFolder } from './folders';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** As a component lists it, in the version that the registry has. */
export const realPackage = (name) =>
  `npm:${name}@${manifestIn(join('node_modules', name)).version}`;

/** `made` has the files of each made-up package by its name. `env` points npm at the registry. */
export async function startRegistry(scratch, made = {}) {
  for (const [name, { 'package.json': more, ...files }] of Object.entries(made))
    writeFolder(
      join(scratch, 'registry', name),
      Object.entries({
        ...files,
        'package.json': JSON.stringify({ name, version: '1.0.3', ...more }),
      }),
    );
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const [name, tarball] = decodeURIComponent(url.slice(1)).split('/-/');
    const folder = [join(scratch, 'registry', name), resolve('node_modules', name)].find((each) =>
      existsSync(join(each, 'package.json')),
    );
    if (!folder) return response.writeHead(404).end('{}');
    if (tarball)
      return response.end(
        execFileSync('tar', ['-czf', '-', '-C', dirname(folder), basename(folder)], {
          maxBuffer: Infinity,
        }),
      );
    const manifest = manifestIn(folder);
    const versions = {
      [manifest.version]: { ...manifest, dist: { tarball: `${origin}/${name}/-/package.tgz` } },
    };
    response.end(JSON.stringify({ name, 'dist-tags': { latest: manifest.version }, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    requests,
    env: {
      npm_config_registry: origin,
      npm_config_noproxy: '127.0.0.1',
      npm_config_cache: join(scratch, 'npm-cache'),
    },
    close: () => server.close().closeAllConnections(),
  };
}
