// Places, muting, formats and fixes of the built command.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { component, prefab } from '../../testing/builders';
import { scratchFolder, writeFolder } from '../../testing/folders';
import { runCommand } from '../../testing/running-command';

const scratch = scratchFolder(afterAll);

const OPTIONS = `import { buttongroup, component, hideIf, showIf, text } from '@betty-blocks/component-sdk';

export const options = {
  // Builders asked for this.
  title: text('Title', { value: '', configuration: { condition: showIf('advanced', 'EQ', true) } }),
  side: buttongroup('Side', [['Left', 'left']], {
    value: 'left',
    configuration: { condition: hideIf('variant', 'EQ', 'icon') },
  }),
};

export const Note = (own = {}) => component('Note', { options: { ...options, ...own } }, []);
`;

const sdkPrefab = (
  name,
  node,
  popup = 'undefined',
) => `import { component, Icon, prefab, toggle } from '@betty-blocks/component-sdk';
import { Note } from '../structures/note';

const beforeCreate = ${popup};

export default prefab('${name}', { category: 'CONTENT', icon: Icon.PanelIcon }, beforeCreate, [
  ${node},
]);
`;

const NOTE = `(() => ({
  name: 'Note',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: <p data-side={options.side} data-more={options.advanced || ''}>{options.title}</p>,
  styles: () => () => ({}),
}))();
`;

const setWith = (name, files = {}) =>
  writeFolder(
    join(scratch, name),
    Object.entries({
      'src/structures/note.ts': OPTIONS,
      'src/prefabs/first.tsx': sdkPrefab('First', 'Note()'),
      'src/prefabs/second.tsx': sdkPrefab('Second', 'Note()'),
      'src/components/note.js': NOTE,
      ...files,
    }),
  );

const check = (...args) => runCommand(['check', ...args], { cwd: scratch });
const textOf = (set, path) => readFileSync(join(set, path), 'utf8');

describe('places', () => {
  it('gives every problem in source the line that causes it', async () => {
    setWith('places', {
      'src/prefabs/second.tsx': sdkPrefab(
        'Second',
        "component('Nope', { options: {} }, [])",
        '() => {\n  return Icon.PanelIcon;\n}',
      ),
      'src/prefabs/classic.js': `(() => (${JSON.stringify(prefab([], { icon: 'None at all' }), null, 2)}))();`,
      'src/components/odd.js': NOTE.replace('Note', 'Odd')
        .replace('[]', '1')
        .replace('options.title', '\nlost'),
      'src/styles/plain.ts':
        "export default {\n  name: 'Plain',\n  type: 'Nope',\n  basis: { fontFamily: 'serif' },\n  states: [],\n};\n",
    });
    const { problems } = JSON.parse((await check('places', '--json')).stdout);
    expect(problems.map(({ rule, file, line }) => `${rule} ${file}:${line}`).sort()).toEqual([
      'condition-on-missing-option src/structures/note.ts:5',
      'condition-on-missing-option src/structures/note.ts:8',
      'invalid-component src/components/odd.js:4',
      'invalid-prefab src/prefabs/classic.js:3',
      'invalid-style src/styles/plain.ts:3',
      'undefined-name src/components/odd.js:7',
      'undefined-name src/prefabs/second.tsx:5',
      'unknown-component src/prefabs/second.tsx:9',
    ]);
    expect(problems.find(({ path }) => path[0] === 'beforeCreate').message).toContain(
      'nothing defines “Icon”',
    );
    expect(problems.find(({ line }) => line === 8)).toMatchObject({
      prefab: 'First',
      prefabFile: 'src/prefabs/first.tsx',
    });
  });

  it.each(['links', 'links/src/prefabs/first.tsx'])(
    'links from the working folder, for %s',
    async (path) => {
      setWith('links');
      expect((await check(path)).stdout).toMatch(
        /\[condition-on-missing-option\]\n +at links\/src\/structures\/note.ts:5\n/,
      );
    },
  );
});

describe('muting', () => {
  const settings = (text) => ({ 'prefab-editor/settings.json': text });

  it('leaves out the warnings that the settings mute, and no error', async () => {
    setWith('muted', {
      ...settings(
        '{ "format": 1, "mutedRules": ["condition-on-missing-option", "unknown-component"] }',
      ),
      'src/prefabs/second.tsx': sdkPrefab('Second', "component('Nope', { options: {} }, [])"),
    });
    const { stdout, stderr } = await check('muted', '--fix');
    expect(stdout).toContain('2 prefabs: 1 error, 0 warnings.');
    expect(stderr).toContain('mute 2 other warnings');
    expect(textOf(scratch, 'muted/src/structures/note.ts')).toBe(OPTIONS);
  });

  it('goes on without damaged settings', async () => {
    setWith('torn', settings('{'));
    expect(await check('torn')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('So no rule is muted.'),
    });
  });
});

describe('pull requests', () => {
  setWith('repository/a set, 100%', {
    'src/prefabs/odd.js': `(() => (${JSON.stringify(prefab([component('[a]\n::error::{0}')]))}))();`,
  });
  writeFolder(scratch, [['repository/.git/HEAD', '']]);

  it('annotates a shared line once, from the root of the repository, and keeps text as text', async () => {
    const { status, stdout } = await check('repository/a set, 100%', '--format', 'github');
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringMatching(
        /^::error file=a set%2C 100%25\/src\/prefabs\/odd.js,line=1,title=unknown-component::\[a\]%0A::error::/,
      ),
      expect.stringMatching(
        /^::warning file=.*\/src\/structures\/note.ts,line=5,.* In “First”, “Second”\.$/,
      ),
      expect.stringContaining('line=8'),
      '3 prefabs: 1 error, 4 warnings.',
    ]);
    expect(status).toBe(1);
  });

  it('writes SARIF', async () => {
    const {
      version,
      runs: [{ tool, results }],
    } = JSON.parse((await check('repository/a set, 100%', '--format', 'sarif')).stdout);
    expect(version).toBe('2.1.0');
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    );
    expect(results[0]).toMatchObject({
      level: 'error',
      message: { text: expect.stringContaining('\\[a\\]\n::error::{{0}}') },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'a%20set%2C%20100%25/src/prefabs/odd.js' },
            region: { startLine: 1 },
          },
        },
      ],
    });
  });
});

describe('--fix', () => {
  it('fixes a shared line where it stands, and a second run changes nothing', async () => {
    const set = setWith('fixed', {
      'src/prefabs/second.tsx': sdkPrefab('Second', 'Note()').replace(
        'structures/note',
        'structures/note.ts',
      ),
      'src/prefabs/third.tsx': sdkPrefab('Third', "component('note', { options: {} }, [])"),
    });
    const first = await check('fixed', '--fix');
    expect(first.stderr).toContain('in 3 files');
    expect(first.status).toBe(0);
    const fixed = textOf(set, 'src/structures/note.ts');
    expect(fixed).toBe(
      OPTIONS.replace("'advanced', 'EQ', true", "'title', 'EQ', 'never'")
        .replace(/.*condition: hideIf.*\n/, '')
        .replace('hideIf, ', ''),
    );
    expect(textOf(set, 'src/prefabs/second.tsx')).toBe(sdkPrefab('Second', 'Note()'));
    expect(textOf(set, 'src/prefabs/third.tsx')).toBe(
      sdkPrefab('Third', "component('Note', { options: {} }, [])"),
    );
    expect((await check('fixed', '--fix')).stderr).toContain(
      'There is nothing that can be fixed safely.',
    );
    expect(textOf(set, 'src/structures/note.ts')).toBe(fixed);
  });

  it('guesses nothing, and leaves a line alone that another prefab needs', async () => {
    const files = {
      'src/prefabs/second.tsx': sdkPrefab(
        'Second',
        "Note({ advanced: toggle('More', { value: false }) })",
      ),
      'src/prefabs/third.tsx': sdkPrefab('Third', "component('Ntoe', { options: {} }, [])"),
    };
    const set = setWith('careful', files);
    const { status, stderr } = await check('careful', '--fix');
    expect(textOf(set, 'src/structures/note.ts')).toContain("showIf('advanced', 'EQ', true)");
    for (const [path, text] of Object.entries(files)) expect(textOf(set, path)).toBe(text);
    expect(stderr).toContain('needs your judgement');
    expect(status).toBe(1);
  });

  it('leaves no helper with a parameter that it ignores', async () => {
    const helper =
      'const showOn = (key: string) => ({ configuration: { condition: showIfTrue(key) } });\n';
    const options = OPTIONS.replace(
      'export const options',
      `${helper}export const options`,
    ).replace(
      "configuration: { condition: showIf('advanced', 'EQ', true) }",
      "...showOn('advanced')",
    );
    const set = setWith('helper', {
      'src/structures/note.ts': options.replace('showIf,', 'showIfTrue,'),
    });
    expect((await check('helper', '--fix')).stdout).toContain('0 errors, 0 warnings');
    expect(textOf(set, 'src/structures/note.ts')).toContain('showIfTrue(key)');
  });

  it('fixes no prefab while one cannot be read', async () => {
    const set = setWith('broken', { 'src/prefabs/second.tsx': 'export default (' });
    expect((await check('broken', '--fix')).stderr).toMatch(
      /second.tsx, line 1 cannot be read, so no prefab was fixed/,
    );
    expect(textOf(set, 'src/structures/note.ts')).toBe(OPTIONS);
  });
});

it('reads a workspace file in every command', async () => {
  const [plain, edited] = ['workspace-1', 'workspace-1-code'].map(
    (name) => `src/editor/storage/fixtures/${name}.json`,
  );
  const [checked, exported, compared, fixed] = await Promise.all([
    runCommand(['check', plain, '--json']),
    runCommand(['export', plain, '--format', 'resolved', '--force']),
    runCommand(['diff', edited, edited]),
    runCommand(['check', plain, '--fix']),
  ]);
  const { records } = JSON.parse(readFileSync(plain, 'utf8'));
  const names = records.filter(({ kind }) => kind === 'prefab').map(({ fields }) => fields.name);
  expect(JSON.parse(checked.stdout).prefabs).toBe(names.length);
  expect(JSON.parse(exported.stdout).map(({ name }) => name)).toEqual(names);
  expect(compared).toMatchObject({ status: 0, stdout: 'No differences.\n' });
  expect(fixed).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no folder of source'),
  });
});
