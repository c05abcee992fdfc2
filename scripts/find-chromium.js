import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];

const onPath = (command) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));

/** The browser the tests drive: `CHROMIUM_PATH`, else one on the PATH, else Playwright's own. */
export const findChromium = () =>
  process.env.CHROMIUM_PATH ??
  [...COMMANDS.flatMap(onPath), chromium.executablePath()].find(existsSync);

/** Chromium without its windows and services, which needs far less processor time. It may be absent. */
export const findHeadlessShell = () =>
  ['chromium-headless-shell', 'chrome-headless-shell'].flatMap(onPath).find(existsSync);
