// With the real npm and esbuild, against a registry on loopback.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import * as React from 'react';
import * as ReactJsxRuntime from 'react/jsx-runtime';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { scratchFolder, writeFolder } from '../../../testing/folders';
import { realPackage, startRegistry } from '../../../testing/npm-registry';
import { MODULES_NAME } from '../../set/files/packages';
import { PackageCache } from './package-cache';
import { checkedSpec } from './package-specs';

const scratch = scratchFolder(afterAll);
const marks = writeFolder(join(scratch, 'marks'), [['.keep', '']]);
const marking = (name) =>
  `node -e "require('fs').writeFileSync(process.argv[1], '')" ${JSON.stringify(join(marks, name))}`;
const scriptsOf = (name) =>
  Object.fromEntries(
    ['preinstall', 'install', 'postinstall'].map((step) => [step, marking(`${name}-${step}`)]),
  );
writeFileSync(join(scratch, 'secret.json'), '"hush"');

const registry = await startRegistry(scratch, {
  eager: {
    'index.js': "module.exports = require('eager-part');",
    'package.json': { scripts: scriptsOf('eager'), dependencies: { 'eager-part': '1' } },
  },
  'eager-part': {
    'index.js': 'module.exports = 7;',
    'package.json': { scripts: scriptsOf('part') },
  },
  badge: {
    'index.js':
      "import { jsx } from 'react/jsx-runtime'; import './look.css'; export { clsx as ownClsx } from 'clsx'; export const Badge = () => jsx('b', { children: 'New' });",
    'look.css': 'b { color: red }',
    'package.json': { peerDependencies: { clsx: '*' } },
  },
  'for-node': { 'index.js': "\nmodule.exports = require('node:fs');" },
  nosy: {
    'index.js': `module.exports = require(${JSON.stringify(join(scratch, 'secret.json'))});`,
  },
});
afterAll(registry.close);
for (const [name, value] of Object.entries(registry.env)) vi.stubEnv(name, value);
beforeEach(() => void registry.requests.splice(0));

let count = 0;
const newPlace = () => join(scratch, `cache-${++count}`);

/** Follows a job to its end. */
async function built(job, { place = newPlace(), ...settings } = {}) {
  const cache = new PackageCache(() => place);
  const told = [];
  const ask = (request) =>
    cache.buildOf(
      { job: Array.isArray(job) ? { packages: job } : job, ...request },
      new AbortController().signal,
    );
  let build = await ask({ mayInstall: true, ...settings });
  for (; build.state === 'working'; build = await ask({ mayInstall: false, after: build.text }))
    told.push(build.text);
  return { ...build, told };
}

const modulesOf = ({ script }) =>
  runInNewContext(`${script}; ${MODULES_NAME}.default`, { window: { React, ReactJsxRuntime } });

describe('a component’s packages', () => {
  it('draw with the page’s React, share what they import, and then need no registry', async () => {
    const place = newPlace();
    const packages = [realPackage('zustand'), realPackage('clsx'), 'npm:badge@1.0.3'];
    expect(await built(packages, { place, mayInstall: false })).toMatchObject({ state: 'absent' });
    expect([registry.requests, existsSync(place)]).toEqual([[], false]);

    const build = await built(packages, { place });
    const [{ create }, { clsx }, { Badge, ownClsx }] = modulesOf(build);
    const useCount = create(() => 3);
    const Page = () =>
      React.createElement(
        'p',
        { className: clsx('a', { b: true }) },
        useCount(),
        React.createElement(Badge),
      );
    expect(renderToString(React.createElement(Page))).toBe('<p class="a b">3<b>New</b></p>');
    expect(ownClsx).toBe(clsx);
    expect(build.css).toContain('color:red');
    expect(build.told.join('\n')).toMatch(/Installing, \d fetched: zustand[^]*Bundling zustand/);

    registry.requests.length = 0;
    expect(await built(packages, { place, mayInstall: false })).toMatchObject({
      script: build.script,
      told: [],
    });
    expect([registry.requests, readdirSync(place)]).toEqual([
      [],
      [expect.stringMatching(/\.json$/)],
    ]);
  });

  it('run no install script, whatever the set around the cache says', async () => {
    const set = writeFolder(join(scratch, 'set'), [
      ['package.json', JSON.stringify({ workspaces: ['cache/*'], scripts: scriptsOf('set') })],
      ['.npmrc', `ignore-scripts=false\nregistry=${registry.env.npm_config_registry}/elsewhere`],
    ]);
    const build = await built(['npm:eager@1.0.3'], { place: join(set, 'cache') });
    expect(modulesOf(build)[0].default).toBe(7);
    expect([readdirSync(marks), readdirSync(set).sort()]).toEqual([
      ['.keep'],
      ['.npmrc', 'cache', 'package.json'],
    ]);

    // A plain install does run them, so their absence above means something.
    const plain = writeFolder(join(scratch, 'plain'), [['package.json', '{}']]);
    await promisify(execFile)('npm', ['install', 'eager', '--no-audit', '--ignore-scripts=false'], {
      cwd: plain,
    });
    expect(readdirSync(marks)).toEqual(
      expect.arrayContaining(['eager-postinstall', 'part-preinstall']),
    );
  });

  it.each([
    ['npm:nowhere@1.0.0', 'nowhere@1.0.0 does not exist in your npm registry.'],
    [
      'npm:for-node@1.0.3',
      'for-node does not bundle: Could not resolve "node:fs" (for-node/index.js, line 2).',
    ],
    [
      'npm:nosy@1.0.3',
      'nosy does not bundle: It imports a file from outside the installed packages (nosy/index.js, line 1).',
    ],
  ])('name the one that fails: %s', async (written, text) => {
    const place = newPlace();
    expect(await built([realPackage('clsx'), written], { place })).toMatchObject({
      state: 'failed',
      text,
      hasStandIn: false,
    });
    expect(readdirSync(place)).toEqual([]);
  });

  it('get another patch only when asked, and say so', async () => {
    const packages = ['npm:eager-part@1.0.1'];
    expect(await built(packages)).toMatchObject({
      state: 'failed',
      text: 'Your npm registry does not have the version eager-part@1.0.1.',
      hasStandIn: true,
    });
    expect(await built(packages, { takesStandIn: true })).toMatchObject({
      state: 'ready',
      text: 'eager-part 1.0.3 stands in for 1.0.1, which your registry does not have.',
    });
  });

  it('cannot be made into a flag, a path or an address', async () => {
    const names = [
      '--ignore-scripts=false',
      '-g',
      '../registry/eager',
      '/tmp',
      '.',
      '.bin',
      '@a/..',
      '@../a',
      'a/b',
      'a\\b',
      'a b',
      'a;b',
      'C:a',
      'a\n',
      '',
    ];
    const versions = [
      '.',
      '..',
      '../eager',
      '/tmp',
      '~/a',
      '--force',
      '-g',
      'a.tgz',
      '1.0.0-a.tgz',
      '1.0.0-a.tar',
      'file:a',
      'a/b',
      'github:a/b',
      'npm:eager',
      'http:a',
      '1 && a',
      '1\n',
      '',
    ];
    for (const written of [
      ...names.map((name) => `npm:${name}@1.0.3`),
      ...versions.map((version) => `npm:eager@${version}`),
      'file:eager@1',
      'eager@1',
    ]) {
      const { state, text, told } = await built([written]);
      expect({ state, text }, written).toEqual({
        state: 'failed',
        text: expect.stringMatching(
          /is not the name of|only versions from the registry|must be written as/,
        ),
      });
      expect(told.join()).not.toContain('Installing');
    }
    expect(registry.requests).toEqual([]);
    for (const range of [
      '1',
      '^4.0.0-alpha.50',
      '~1.2',
      '1.x',
      '*',
      'latest',
      '>=1.2 <3',
      '1 || ^2.1',
      '1.0.0 - 2.0.0',
    ])
      expect(checkedSpec('@scope/a.b', range)).toEqual({ name: '@scope/a.b', range });
  });
});

describe('a set’s own bundle', () => {
  const entryWith = (files, ranges = { clsx: '^2.0.0', unused: 'file:../nowhere' }) => ({
    entry: {
      path: 'src/index.js',
      library: 'Kit',
      ranges,
      files: Object.entries(files).map(([path, text]) => ({ path, text })),
    },
  });
  const FILES = {
    'src/index.js':
      "import clsx from 'clsx'; import { Star } from './parts'; import './look.css'; export default { clsx, Star };",
    'src/parts/index.js': "import React from 'react'; export const Star = () => <i>*</i>;",
    'src/look.css': 'i { background: url(star.png) }',
    'src/star.png': 'AAEC',
  };
  const kitOf = ({ script }) => runInNewContext(`${script}; window.Kit`, { window: { React } });

  it('defines its global from only what it imports, and is built again without npm', async () => {
    const place = newPlace();
    const build = await built(entryWith(FILES), { place });
    expect([
      kitOf(build).clsx('a', 'b'),
      renderToString(React.createElement(kitOf(build).Star)),
    ]).toEqual(['a b', '<i>*</i>']);
    expect(build.css).toContain('data:image/png');
    registry.requests.length = 0;
    const edited = await built(
      entryWith({ ...FILES, 'src/parts/index.js': 'export const Star = 5;' }),
      { place },
    );
    expect([kitOf(edited).Star, registry.requests]).toEqual([5, []]);
  });

  it.each([
    [
      "\nimport './icons';",
      undefined,
      'src/index.js does not bundle: The set has no file for “./icons” (src/index.js, line 2).',
    ],
    [
      "import 'left-pad';",
      undefined,
      'src/index.js imports “left-pad”, which package.json does not list.',
    ],
    [
      "import 'clsx';",
      { clsx: 'file:../clsx' },
      'clsx is asked for as “file:../clsx”, and only versions from the registry are installed.',
    ],
  ])('says why it cannot be built: %s', async (code, ranges, text) => {
    expect(await built(entryWith({ 'src/index.js': code }, ranges))).toMatchObject({
      state: 'failed',
      text,
    });
  });
});
