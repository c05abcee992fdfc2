// Our reading of source against the vendor's real build of it.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { buildWithVersion } from '../peers/vendor-build.js';
import { openPath } from '../src/cli/input/open-path';
import { writeBundle } from '../src/set/files/write-bundle';
import { scratchFolder, writeFolder } from '../testing/folders';
import { normalizedCode } from '../testing/same-code';
import { STARTER } from '../testing/samples';
import { classicComponent, classicPrefab, sdkPrefab } from '../testing/source-files';

const scratch = scratchFolder(afterAll);

/** Key order counts; the layout of code, and the component hashes that follow from it, do not. */
function comparable(text) {
  const reviver = (key, value) => {
    if (key === 'componentHash') return value.length;
    // The vendor also rewrites an interaction for older browsers, so only its name compares.
    if (key === 'function') return /^function \w+/.exec(value)[0];
    return ['beforeCreate', 'jsx', 'styles'].includes(key) ? normalizedCode(value) : value;
  };
  // The vendor's order is that of the folder on disk.
  const entries = JSON.parse(text, reviver).sort((a, b) => a.name.localeCompare(b.name));
  return JSON.stringify(entries, null, 1);
}

const writeSet = (name, files) =>
  dirname(writeFolder(join(scratch, name, 'src'), Object.entries(files)));

async function expectSameBuild(folder) {
  const set = await openPath(folder);
  expect(set.fileProblems.filter(({ rule }) => rule === 'broken-file')).toEqual([]);
  const ours = writeBundle(set.prefabs, set.assets);
  const built = await buildWithVersion(26, folder);
  expect([...ours.keys()].sort()).toEqual(readdirSync(built).sort());
  for (const [name, text] of ours) {
    expect(comparable(text), name).toBe(comparable(readFileSync(join(built, name), 'utf8')));
  }
}

it('gives the same bundle for the starter set', { timeout: 240_000 }, async () => {
  cpSync(STARTER, join(scratch, 'starter'), { recursive: true });
  await expectSameBuild(join(scratch, 'starter'));
});

it(
  'and for styles, doc comments, misread JSX and parameter types',
  { timeout: 240_000 },
  async () => {
    const red = "{ color: { type: 'STATIC', value: 'red' } }";
    const files = {
      'components/button.js': classicComponent(
        'Button',
        `(() => {
        /**
         * @name Filter
         * @param {Property|String} property
         * @returns {Void}
         */
        B.defineFunction('Filter', () => {});
        B.triggerEvent('onLoad');
        B.triggerEvent('onLoad');
        function View() { return (<i className={includeStyling(\`\${classes.a} \${classes.b}\`)} />); }
        B.triggerEvent('onLost');
        return View();
      })()`,
      ),
      'styles/solid.ts': `import { style } from '@betty-blocks/component-sdk';\nexport default style('Button', { name: 'Solid', basis: ${red}, states: { hover: ${red} } });`,
      'interactions/goTo.ts':
        'interface Page { url: string }\ntype Count = number;\nfunction goTo({ page, times }: { page: Page; times: Count }): boolean { return times > page.url.length; }',
      'prefabs/styled.js': classicPrefab('Styled').replace(
        'structure: []',
        `structure: [{ descendants: [], style: { overwrite: [{ name: 'hover', content: ${red} }], name: 'Solid' }, name: 'Button', options: [] }]`,
      ),
      'prefabs/partials/menu.js': classicPrefab('Menu'),
    };
    await expectSameBuild(writeSet('styled', files));
    const [button] = JSON.parse(readFileSync(join(scratch, 'styled/dist/templates.json'), 'utf8'));
    expect(button.triggers).toEqual(['onLoad', 'onLoad']);
  },
);

it('warns of exactly the prefabs that it skips', { timeout: 240_000 }, async () => {
  const folder = writeSet('skips', {
    'components/text.js': classicComponent('Text'),
    'shared.ts': 'export type Shared = string;',
    'prefabs/kept.ts': sdkPrefab('Kept', "import type { Shared } from '../shared';"),
    'prefabs/with-dash.ts': sdkPrefab('Dash'),
    'prefabs/classic-dash.js': classicPrefab('Classic'),
    'prefabs/partials/lonely.tsx': sdkPrefab('Lonely'),
  });
  const { prefabs, fileProblems } = await openPath(folder);
  const unwarned = prefabs.filter(
    ({ file }) => !fileProblems.some((problem) => problem.file === file),
  );
  const built = await buildWithVersion(26, folder);
  expect(readdirSync(built)).not.toContain('partials.json');
  expect(unwarned.map(({ prefab }) => prefab.name)).toEqual(['Classic', 'Kept']);
  expect(
    JSON.parse(readFileSync(join(built, 'prefabs.json'), 'utf8')).map(({ name }) => name),
  ).toEqual(['Classic', 'Kept']);
});
