// The pictures of the pages about checks and about testing a set.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { runCommand } from '../../../testing/running-command';
import { scene } from '../scene';

scene('problems', ['problems'], async ({ page, start, folder, shoot }) => {
  const mistype = (path, right, wrong) => {
    const file = join(folder, 'src', path);
    writeFileSync(file, readFileSync(file, 'utf8').replace(right, wrong));
  };
  mistype('prefabs/heroBanner.tsx', "'background', 'tint'] },", "'backgruond', 'tint'] },");
  mistype('structures/button.ts', "showIf('behavior'", "showIf('behaviour'");
  const editor = await start(folder);
  await editor.selectPrefab('Hero banner');
  await editor.tab('Problems');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('button.ts');
  await shoot('problems');
});

scene('the gallery', ['gallery'], async ({ page, folder, shoot }) => {
  const report = join(folder, 'gallery');
  const only = ['Hero banner', 'Feature card', 'Confirm dialog', 'Data table'];
  const flags = only.flatMap((name) => ['--prefab', name]);
  const { status, stderr } = await runCommand(['test', folder, '--report', report, ...flags]);
  expect(status, stderr).toBe(0);
  await page.goto(pathToFileURL(join(report, 'index.html')).href);
  await page.getByRole('link', { name: 'Data table', exact: true }).click();
  await shoot('gallery');
});
