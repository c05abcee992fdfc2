// Installs Chromium where there is none. `--shell` adds its headless shell, and `--firefox` Firefox.
import { execSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { findChromium, findHeadlessShell } from './find-chromium.js';
import { DOWNLOAD_FOLDER, DOWNLOAD_NOTE, findFirefox } from './find-firefox.js';

const run = (command) =>
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

// Debian's packages bring their system libraries along, which a bare container lacks.
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
const apt = (name) => `apt-get update && apt-get install -y --no-install-recommends ${name}`;

/** From Mozilla. Playwright's own Firefox is a patched one, and so not what users have. */
async function downloadFirefox() {
  const { detectBrowserPlatform, install, resolveBuildId } = await import('@puppeteer/browsers');
  const buildId = await resolveBuildId('firefox', detectBrowserPlatform(), 'stable');
  const { executablePath } = await install({
    browser: 'firefox',
    buildId,
    cacheDir: DOWNLOAD_FOLDER,
  });
  writeFileSync(DOWNLOAD_NOTE, executablePath);
}

if (!findChromium()) run(canUseApt ? apt('chromium') : 'npx playwright install chromium');

if (process.argv.includes('--shell') && canUseApt && !findHeadlessShell()) {
  try {
    run(apt('chromium-headless-shell'));
  } catch {
    console.error(
      'Chromium’s headless shell could not be installed, so the tests will take longer.',
    );
  }
}

if (process.argv.includes('--firefox') && !findFirefox()) {
  try {
    if (canUseApt) run(apt('firefox-esr'));
    else await downloadFirefox();
  } catch (error) {
    console.error(`Firefox could not be installed: ${error.message}`);
  }
  if (!findFirefox()) {
    console.error(
      'The tests need Firefox, and none was found. Install it, on Debian with `sudo apt-get install firefox-esr` and elsewhere from firefox.com, or set FIREFOX_PATH to its program.',
    );
    process.exitCode = 1;
  }
}
