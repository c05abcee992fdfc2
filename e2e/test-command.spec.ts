// `prefab-editor test` and the survey. The starter set is tested in package.spec.ts, from the tarball.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { ADD_ON_FILES } from '../testing/add-on-set';
import { component, option, prefab } from '../testing/builders';
import { scratchFolder, writeFolder } from '../testing/folders';
import { runCommand, runToEnd } from '../testing/running-command';
import { FULL_BROWSER, WITH_QUICK_BROWSER } from './browsers';
import { canvasSet, leaf, text } from './canvas-set';

const scratch = scratchFolder(test.afterAll);

const folderOf = (name, files) =>
  writeFolder(
    join(scratch, name),
    Object.entries(files).map(([path, content]) => [
      path,
      typeof content === 'string' ? content : JSON.stringify(content),
    ]),
  );

const named = (name, node, more) => prefab([node], { name, ...more });

const popup = (
  body,
  footer = 'onSave={() => save(prefab)}',
) => `({ prefab, save, components: { Field, Footer, TextInput, Wheel } }) => {
  const [word, setWord] = React.useState('');
  return <>${body}<Footer ${footer} /></>;
}`;

test.describe.configure({ timeout: 240_000 });

test(
  'a hang, a late throw and what is not simulated each cost one prefab',
  FULL_BROWSER,
  async () => {
    const asking = popup(
      '<Field label="Word"><TextInput value={word} onChange={(event) => setWord(event.target.value)} /></Field>',
      'canSave={word === "please"} onSave={() => save(prefab)}',
    );
    const set = folderOf('faulty', {
      ...canvasSet(
        [
          named('A hang', component('Stuck')),
          named('Blank', component('Stack')),
          named('Kit', text('A'), { beforeCreate: popup('<Wheel />') }),
          named('Late', component('Late')),
          named('Member', component('Member')),
          named('Polite', text('A'), { beforeCreate: asking }),
          named('Restless', component('Restless')),
          named('Skipped', component('Stuck')),
          named('Stranger', component('Nope')),
          named('Worldly', component('Worldly'), {
            beforeCreate: asking.replace('word === "please"', 'Number(word) > 0'),
          }),
        ],
        // No loop guard can stop this.
        leaf('Stuck', "<p>{/(a+)+b/.test('a'.repeat(60))}</p>"),
        leaf(
          'Late',
          "(() => {\n useEffect(() => { if (B.env === 'prod') setTimeout(() => null.late, 50); }, []);\n return <p>Late</p>; })()",
        ),
        leaf(
          'Restless',
          '(() => { const [n, setN] = useState(0); useEffect(() => { if (B.env === "prod") setN(n + 1); }); return <p>{n}</p>; })()',
        ),
        leaf(
          'Worldly',
          '(() => { useEffect(() => { history.replaceState({}, "", "?a"); fetch("/a.json").then(String); }, []); return <p>Hi</p>; })()',
        ),
        leaf('Member', '<p>{B.useWeather()}</p>'),
      ),
      'prefab-editor/pages/polite.json': {
        format: 1,
        name: 'Asked nicely',
        drops: [
          {
            id: 'polite',
            prefab: 'Polite',
            answers: [{ kind: 'type', control: 'Word', value: 'please' }],
          },
        ],
        places: [{ node: 'polite' }],
        interactions: [
          {
            type: 'Custom',
            name: 'Wave',
            sourceEvent: 'Click',
            ref: { sourceComponentId: '#polite.a', targetComponentId: '#polite.a' },
          },
        ],
      },
      'prefab-editor/pages/torn.json': '{\n"format": 1,\n',
    });
    const { status, stdout, stderr } = await runCommand([
      'test',
      set,
      '--json',
      '--skip',
      'Skipped',
    ]);
    const { failures, ...counts } = JSON.parse(stdout);
    expect(
      failures.map(({ prefab: name, stage, message }) => `${name}, ${stage}: ${message}`),
    ).toEqual([
      'A hang, render: It hung while drawing Stuck, or soon after, and was stopped. (line 1 of its jsx)',
      'Kit, open: The kit component Wheel is not simulated. (line 3 of the pop-up)',
      "Late, play: Late failed: TypeError: Cannot read properties of null (reading 'late') (line 2 of its jsx)",
      'Member, render: Member failed: B.useWeather is not simulated. (line 1 of its jsx)',
      'Member, play: Member failed: B.useWeather is not simulated. (line 1 of its jsx)',
      expect.stringMatching(/^Restless, play: Restless draws itself again without end/),
      'Stranger, render: Nope cannot be drawn without the component Nope.',
      'Stranger, play: Nope cannot be drawn without the component Nope.',
      expect.stringMatching(/^Asked nicely, page: .*“Wave”/),
      expect.stringMatching(/^torn.json, page: It cannot be read/),
    ]);
    expect(counts).toEqual({
      prefabs: 9,
      rendered: 6,
      placeholders: 0,
      popups: 3,
      opened: 2,
      saved: 2,
      played: 4,
      pages: 2,
    });
    expect(stderr).toMatch(/\d\/10 {2}FAILED {2}A hang\n/);
    expect(stderr).toContain('passed  Blank');
    expect(status).toBe(1);
  },
);

test('the gallery has failures first, an input’s pop-up from inside a form, and text as text', async ({
  page,
}) => {
  const hostile = '<img src=x onerror=alert(1)></title>';
  const bad = prefab(
    [
      component('Tally', { options: [option('size', { label: hostile, value: hostile })] }),
      component('Gone'),
    ],
    { name: `../${hostile}`, keywords: [hostile] },
  );
  const set = folderOf('add-on', {
    ...ADD_ON_FILES,
    'src/prefabs/bad.js': `(() => (${JSON.stringify(bad)}))();`,
  });
  const report = folderOf('report', { 'pictures/mine.png': 'mine' });
  const names = ['Amount', bad.name].flatMap((name) => ['--prefab', name]);
  const statusOfTest = async (...flags) =>
    (await runCommand(['test', set, '--report', report, ...flags], { env: WITH_QUICK_BROWSER }))
      .status;
  expect(await statusOfTest(...names)).toBe(1);

  await page.goto(pathToFileURL(join(report, 'index.html')).href);
  await expect(page.getByRole('heading', { level: 3 })).toHaveText([bad.name, 'Amount']);
  const [failing, amount] = await page.getByRole('article').all();
  await expect(failing).toContainText('src/prefabs/bad.js:1');
  await failing.getByText('1 option of Tally').click();
  await expect(failing.getByRole('cell')).toHaveText([hostile, 'size', 'Text', hostile]);
  await expect(page.locator('img[src=x], script')).toHaveCount(0);
  const dialog = amount.getByAltText('Amount: Pop-up');
  await dialog.scrollIntoViewIfNeeded();
  await expect.poll(() => dialog.evaluate((image) => image.naturalWidth)).toBeGreaterThan(600);
  expect(readFileSync(join(report, 'index.html'), 'utf8')).not.toContain(scratch);

  expect(await statusOfTest('--prefab', 'Spoiler')).toBe(0);
  expect(readdirSync(join(report, 'pictures')).sort()).toEqual(['mine.png', 'spoiler-design.png']);
});

test('the survey counts a blank canvas, a throw and a broken pop-up as failures', async () => {
  const set = folderOf(
    'surveyed',
    canvasSet(
      [
        named('Blank', component('Stack')),
        named('Pop-up', text('A'), { beforeCreate: '() => missing' }),
        named('Throws', component('Faulty')),
      ],
      leaf('Faulty', 'missing'),
    ),
  );
  const shots = join(scratch, 'shots');
  const { status, stdout } = await runToEnd(
    process.execPath,
    ['scripts/survey/run.js', set, '--json', '--skip-build', '--play', '--shots', shots],
    { env: WITH_QUICK_BROWSER },
  );
  const failure = (name, stage, message) => ({
    prefab: name,
    stage,
    message: expect.stringContaining(message),
  });
  expect(JSON.parse(stdout)).toEqual({
    prefabs: 3,
    rendered: 1,
    placeholders: 0,
    popups: 1,
    opened: 0,
    saved: 0,
    failures: [
      failure('Blank', 'render', 'The canvas is blank.'),
      failure('Pop-up', 'open', 'missing is not defined'),
      failure('Throws', 'render', 'Faulty failed'),
      failure('Throws', 'play', 'Faulty failed'),
    ],
  });
  expect(
    ['Blank.png', 'Throws-play.png'].filter((name) => existsSync(join(shots, name))),
  ).toHaveLength(2);
  expect(status).toBe(0);
});
