import { defineConfig } from '@playwright/test';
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

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 15_000,
    launchOptions: {
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES.join()}`],
    },
  },
  webServer: {
    command: `node e2e/serve-app.js ${PORT}`,
    port: PORT,
  },
});
