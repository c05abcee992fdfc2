import { expectAccessibleInBothThemes } from './axe';
import { test } from './editor';
import { visitInnerScreens, visitScreens } from './screens';

test('axe finds nothing serious on any screen, in either theme', async ({ editor, page }) => {
  test.setTimeout(400_000);
  await visitScreens(editor, (screen) => expectAccessibleInBothThemes(page, screen));
});

test('nor in the forms and dialogs behind them', async ({ editor, page }) => {
  test.setTimeout(400_000);
  await visitInnerScreens(editor, (screen) => expectAccessibleInBothThemes(page, screen));
});
