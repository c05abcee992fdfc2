import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/find-chromium.js';

const SETTINGS = { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };

export const VIEWPORT = { width: 1280, height: 720 };

export const launchBrowser = () => chromium.launch(SETTINGS);

/** With its storage and caches on disk, in that folder, as a user's browser has them. */
export const launchProfile = (folder) =>
  chromium.launchPersistentContext(folder, { ...SETTINGS, viewport: VIEWPORT });
