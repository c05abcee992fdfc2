// The pictures of the pages about wiring, Play and signing in.
import { expect } from '@playwright/test';
import { scene } from '../scene';

scene('wiring', ['wiring'], async ({ start, shoot }) => {
  const editor = await start();
  await editor.selectPrefab('Confirm dialog');
  await editor.tab('Wiring');
  await editor.tab('References');
  await editor.inspector
    .getByRole('button', { name: /^Edit When/ })
    .first()
    .click();
  await shoot('wiring');
});

scene('Play', ['play', 'sign-in'], async ({ start, shoot }) => {
  const editor = await start();
  await editor.openTestPage('Orders');
  await editor.radio('Play');
  await expect(editor.play.getByRole('row').nth(2)).toBeVisible();
  await editor.timeline.getByText(/^Query Order/).click();
  await shoot('play');

  await editor.openTestPage('Account');
  await editor.radio('Play');
  await expect(editor.address).toHaveValue(/login/);
  await editor.play.getByRole('button', { name: 'Use single sign-on' }).press('Enter');
  await expect(editor.address).toHaveValue(/provider/);
  await shoot('sign-in');
  for (const name of ['Fill them in', 'Sign in', 'Allow']) await editor.button(name).click();
  await expect(editor.address).toHaveValue('/account');
});
