// A component's npm packages, a set's own bundle, and the scripts that its pages load.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { component, prefab } from '../testing/builders';
import { realPackage, startRegistry } from '../testing/npm-registry';
import { classicComponent, classicPrefab } from '../testing/source-files';
import { expectAccessibleInBothThemes } from './axe';
import { canvasSet, leaf } from './canvas-set';
import { expect, testOfOwnSet as inBrowser } from './editor';
import { test } from './linking';
import { serve } from './local-server';

const listing = (packages) =>
  Object.entries(packages).map(([label, written]) => ({ label, package: written, imports: [] }));
const needing = (name, packages, jsx) =>
  classicComponent(name, jsx).replace(
    '  jsx:',
    `  dependencies: ${JSON.stringify(listing(packages))},\n  jsx:`,
  );
const allOf = (...names) =>
  classicPrefab('All').replace(
    'structure: []',
    `structure: ${JSON.stringify(names.map((name) => ({ name, options: [], descendants: [] })))}`,
  );

test('packages are installed once the user agrees, and then work with no registry', async ({
  page,
  link,
}) => {
  const registry = await startRegistry(test.info().outputPath());
  const counter = `(() => {
    const [useCount] = useState(() => dependencies.Zustand.create(() => 0));
    return <button onClick={() => useCount.setState((count) => count + 1)}>Count {useCount()}</button>;
  })()`;
  const files = {
    'package.json': JSON.stringify({ dependencies: { clsx: '^2.0.0' } }),
    'webpack.config.js': "module.exports = { output: { library: 'Kit' } };",
    'src/index.js': "import clsx from 'clsx';\nimport './kit.css';\nexport default { clsx };",
    'src/kit.css': '.kit { color: rgb(1, 2, 3) }',
    'src/components/counter.js': needing('Counter', { Zustand: realPackage('zustand') }, counter),
    'src/components/lost.js': needing('Lost', { Gone: 'npm:nowhere@1.0.0' }, '<p />'),
    'src/components/kitted.js': classicComponent(
      'Kitted',
      "<p className=\"kit\">{window.Kit.clsx('From', 'the bundle')}</p>",
    ),
    'src/prefabs/all.js': allOf('Counter', 'Lost', 'Kitted'),
  };
  const { editor, root, server, read, write } = await link(files, { env: registry.env });
  await expect(
    editor.canvas.getByText(/needs zustand@.*, which must be installed first/),
  ).toBeVisible();
  await expect(editor.faults).toContainText('window.Kit is missing');
  await editor.button('Install…').click();
  await expect(editor.dialog.getByText('Not installed')).toHaveCount(3);
  await expectAccessibleInBothThemes(page, 'packages');
  expect([registry.requests, existsSync(join(root, '.prefab-editor'))]).toEqual([[], false]);
  await editor.button('Install for this set').click();
  await expect(editor.dialog).toContainText('Installing');
  await page.keyboard.press('Escape');
  await expect(editor.canvas.getByText('From the bundle')).toHaveCSS('color', 'rgb(1, 2, 3)', {
    timeout: 60_000,
  });
  await expect(editor.canvas.getByText('Count 0')).toBeVisible();
  await expect(editor.canvas.getByRole('alert')).toHaveText(
    'Lost failed: nowhere@1.0.0 does not exist in your npm registry.',
  );
  expect(read('.prefab-editor/.gitignore')).toBe('*\n');
  write('src/kit.css', '.kit { color: rgb(4, 5, 6) }');
  await expect(editor.canvas.getByText('From the bundle')).toHaveCSS('color', 'rgb(4, 5, 6)');

  registry.close();
  await server.stop();
  await link({}, { env: { PATH: '' } });
  await editor.radio('Play');
  await editor.play.getByRole('button').press('Enter');
  await expect(editor.play.getByText('Count 1')).toBeVisible();
  await expect(editor.play.getByText('From the bundle')).toBeVisible();
});

test('the page loads the scripts and style sheets that the set lists', async ({ page, link }) => {
  const web = await serve((_, response) => response.end('window.Plot.unit = " from the web";'));
  const { editor, read, write } = await link({
    'vendor/plot.js': 'var Plot = { draw: () => "Plotted" + (Plot.unit ?? "") };',
    'vendor/plot.css': 'p { color: rgb(1, 2, 3) }',
    'src/components/graph.js': classicComponent('Graph', '<p>{Plot.draw()}</p>'),
    'src/prefabs/all.js': allOf('Graph'),
  });
  await expect(editor.faults).toContainText('Plot is not defined. It could come from a script');
  await editor.faults.getByRole('button', { name: 'Packages and scripts…' }).click();
  const listed = ['vendor/plot.js', 'vendor/plot.css', `${web.url}/unit.js`];
  for (const name of listed)
    await editor.type(page.getByRole('textbox', { name: 'Script or style sheet' }), `${name}\n`);
  await page.keyboard.press('Escape');
  await expect(editor.canvas.getByText('Plotted', { exact: true })).toHaveCSS(
    'color',
    'rgb(1, 2, 3)',
  );
  await expect(editor.faults).toContainText('unit.js: It loads once network access is on.');
  expect(web.requests).toEqual([]);
  await editor.button('Network access').click();
  await page.getByRole('switch', { name: 'Allow network access' }).click();
  await page.keyboard.press('Escape');
  await expect(editor.canvas.getByText('Plotted from the web')).toBeVisible();
  write('vendor/plot.js', 'var Plot = { draw: () => "Redrawn" };');
  await expect(editor.canvas.getByText('Redrawn')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+S');
  await editor.button('Save 1 shared file').click();
  await expect(editor.toast('Saved')).toBeVisible();
  expect(JSON.parse(read('prefab-editor/settings.json'))).toEqual({ format: 1, pageFiles: listed });
  web.close();
});

inBrowser(
  'the module service gets React’s other modules, shares a component’s packages, and says why one fails',
  async ({ editor, page }) => {
    // As the real one does: without `deps`, a package imports whichever version of another it likes.
    const service = await serve(({ url }, response) => {
      const { pathname, searchParams } = new URL(url, service.url);
      const core = searchParams.get('deps') ?? 'core@9.9.9';
      const code =
        {
          '/core@1.0.0': "export * from '/built/core@1.0.0';",
          '/view@2.0.0': `import { jsx } from 'react/jsx-runtime'; import { createRoot } from 'react-dom/client'; import { token } from '/built/${core}';
        export const View = (props) => jsx('b', { children: (props.token === token ? 'One core, ' : 'Two cores, ') + typeof createRoot });`,
        }[pathname] ??
        (pathname.startsWith('/built/') && 'export const token = {};');
      response.writeHead(code ? 200 : 404, {
        'Access-Control-Allow-Origin': '*',
        'Content-Type': 'text/javascript',
      });
      response.end(code || 'no such version');
    });
    await editor.open(
      canvasSet(
        prefab([component('Shared'), component('Lost')]),
        leaf('Shared', '<dependencies.view.View token={dependencies.core.token} />', {
          dependencies: listing({ core: 'npm:core@1.0.0', view: 'npm:view@2.0.0' }),
        }),
        leaf('Lost', '<p />', { dependencies: listing({ gone: 'npm:gone@3.0.0' }) }),
      ),
    );
    await editor.button('Network access').click();
    await editor.type(page.getByRole('textbox', { name: 'Packages from' }), `${service.url}\n`);
    await page.getByRole('switch', { name: 'Allow network access' }).click();
    await expect(editor.canvas.getByText('One core, function')).toBeVisible();
    await expect(editor.canvas.getByRole('alert')).toContainText(
      /gone@3.0.0 could not be loaded from .* It answers 404: no such version/,
    );
    service.close();
  },
);
