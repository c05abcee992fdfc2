import { defineConfig } from '@playwright/test';
import { FULL_BROWSER, QUICK_BROWSER } from './e2e/browsers';
import { findChromium } from './scripts/find-chromium.js';

const PORT = Number(process.env.E2E_PORT ?? 4319);

const DISABLED_FEATURES = [
  // Chromium would start a process for its address bar with every test, an eighth of their time.
  'WebUIOmniboxPopup WebUIOmniboxAimPopup',
  // The flag replaces Playwright's own, so these are the ones that it turns off.
  'AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable LensOverlay MediaRouter PaintHolding OptimizationHints',
  'SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning NetworkTimeServiceQuerying',
  'AvoidCorsURLLoaderRestartOnRedirect TcpPortRandomizationWin AimEnabled PreconnectToSearch',
].flatMap((names) => names.split(' '));

const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  `--disable-features=${DISABLED_FEATURES.join()}`,
  // A test ends before optimised code has paid for its compiling.
  '--js-flags=--no-turbofan --no-maglev',
];

const NEEDS_FULL_BROWSER = new RegExp(FULL_BROWSER.tag);

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  // One more than a small machine has cores, since a test also waits.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  projects: [
    { name: 'full', grep: NEEDS_FULL_BROWSER },
    {
      name: 'quick',
      grepInvert: NEEDS_FULL_BROWSER,
      testIgnore: 'firefox.spec.ts',
      use: {
        launchOptions: { executablePath: QUICK_BROWSER, args: ARGUMENTS },
      },
    },
    { name: 'firefox', testMatch: 'firefox.spec.ts' },
  ],
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 15_000,
    launchOptions: { executablePath: findChromium(), args: ARGUMENTS },
  },
  webServer: {
    command: `node e2e/serve-app.js ${PORT}`,
    port: PORT,
  },
});
