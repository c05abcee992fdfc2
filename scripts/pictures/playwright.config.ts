import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

export default defineConfig({
  testDir: 'scenes',
  testMatch: '*.ts',
  outputDir: '../../test-results/pictures',
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 15_000,
    colorScheme: 'light',
    locale: 'en-GB',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
    launchOptions: {
      ...tests.use.launchOptions,
      // Coloured edges on letters would use up a picture's palette.
      args: [...tests.use.launchOptions.args, '--disable-lcd-text'],
    },
  },
});
