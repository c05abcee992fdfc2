import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/find-chromium.js';

export const launchBrowser = () =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });

export const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];
