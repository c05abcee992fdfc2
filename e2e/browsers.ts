// Most tests run in Chromium's headless shell, which needs far less processor time than the browser.
import { findChromium, findHeadlessShell } from '../scripts/find-chromium.js';

/** Tags a test that needs the browser as users have it, with a process for the sandbox's frames. */
export const FULL_BROWSER = { tag: '@full-browser' };

export const QUICK_BROWSER = findHeadlessShell() ?? findChromium();

/** The environment for a command that starts a browser itself. */
export const WITH_QUICK_BROWSER = { ...process.env, CHROMIUM_PATH: QUICK_BROWSER };
