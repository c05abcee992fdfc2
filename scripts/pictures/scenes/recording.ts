// The recording that opens the README.
import { expect } from '@playwright/test';
import { Film } from '../film';
import { addOverlay } from '../overlay';
import { scene } from '../scene';

scene('the main job', ['main-job'], async ({ page, start, folder }) => {
  const editor = await start(folder);
  await editor.selectPrefab('Hero banner');
  await editor.tab('Palette');
  const heading = editor.canvas.getByText('Bring all your work');
  await expect(heading).toBeVisible();
  await expect(page.getByText('Reading the source…')).toHaveCount(0);
  const { terminal, caption } = await addOverlay(page);
  const film = new Film(page);

  await caption('Open your component set');
  await film.spell('prefab-editor my-set', (_, typed) => terminal(`$ ${typed}`));
  await film.hold(900);
  await terminal('');
  await page.mouse.move(film.pointer.x, film.pointer.y);
  await film.hold(1000);

  await caption('Drag a component into a prefab');
  const target = await editor.pointAt(heading, { x: 0.5, y: 0.1 });
  await film.press(editor.tile('Alert'));
  await film.glideTo(target);
  await film.hold(700);
  await editor.release();
  await editor.expectSelected('Alert');
  await page.waitForTimeout(1500);
  await film.hold(1000);

  await caption('Change an option, and see it drawn');
  await film.click(editor.inspector.getByRole('radio', { name: 'Shown' }));
  await page.waitForTimeout(500);
  await film.hold(500);
  await film.click(editor.field('Message'));
  await film.glideTo({ x: film.pointer.x + 70, y: film.pointer.y + 8 });
  await page.keyboard.press('ControlOrMeta+A');
  await film.hold(300);
  await film.spell('Now with dashboards', async (letter, typed) => {
    await page.keyboard.type(letter);
    await expect(editor.canvas.locator('body')).toContainText(typed.trim());
  });
  await film.hold(1200);

  await caption('Press Ctrl+S');
  await film.hold(1000);
  await page.keyboard.press('ControlOrMeta+S');
  await expect(editor.button('Save 1 prefab')).toBeEnabled();
  await caption('Only these lines of your source change');
  await film.hold(1500);
  await film.glideTo(editor.button('Save 1 prefab'));
  await film.hold(4000);
  await film.save('main-job');
});
