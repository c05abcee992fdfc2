// For `--packages`: the set is opened by `prefab-editor`, which alone can install them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export async function linkFolder(root, path) {
  const command = [join(root, 'bin/prefab-editor.js'), path, '--no-open', '--port', '0'];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
  const leave = (code) => process.exit(code);
  const [printed] = await once(server.once('exit', leave).stdout, 'data');
  return { url: String(printed).trim(), close: () => server.off('exit', leave).kill() };
}

export async function installPackages(page) {
  const settled = () =>
    page.waitForFunction(() => !document.querySelector('.part-list [aria-busy=true]'), null, {
      timeout: 600_000,
    });
  await page.getByRole('button', { name: /^Set:/ }).click({ timeout: 90_000 });
  await page.getByRole('menuitem', { name: 'Packages and scripts' }).click();
  await page.getByRole('region', { name: 'Packages' }).waitFor();
  await settled();
  const install = page.getByRole('button', { name: 'Install for this set' });
  if (await install.isVisible()) {
    await install.click();
    await install.waitFor({ state: 'detached' });
    await settled();
  }
  await page.getByRole('dialog').getByText('Close', { exact: true }).click();
  await page.getByRole('region', { name: 'Library' }).waitFor();
}
