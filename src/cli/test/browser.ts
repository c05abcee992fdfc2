// Starts the Chrome, Edge or Chromium that is installed.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from 'playwright-core';
import { UsageError } from '../input/usage-error';

const COMMANDS = ['google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge'];

/** The first version that supports CSS `light-dark()`. */
const OLDEST_VERSION = 123;

/** The disabled features would each start processes that nothing here uses. */
const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,OptimizationHints,MediaRouter,NetworkTimeServiceQuerying',
];

const INTERRUPTED = 130;

const NO_BROWSER =
  'The test needs Chrome, Edge or Chromium, and found none. Install one of them, or run “npx playwright-core install --with-deps --no-shell chromium”. If yours is in an unusual place, set CHROMIUM_PATH to its program.';

/** The first line of what Playwright says, without the name of its method. */
export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error))
    .replace(/^\w+\.\w+: /, '')
    .split('\n')[0] ?? '';

function candidates(): LaunchOptions[] {
  const { CHROMIUM_PATH: given, PATH = '' } = process.env;
  if (given && !existsSync(given))
    throw new UsageError(
      `CHROMIUM_PATH is ${given}, and there is no such program. Correct it, or unset it to use the browser that is installed.`,
    );
  if (given) return [{ executablePath: given }];
  const onPath = COMMANDS.flatMap((command) =>
    PATH.split(delimiter)
      .filter(Boolean)
      .map((folder) => join(folder, command)),
  );
  return [
    // Playwright knows where each system installs these two.
    { channel: 'chrome' },
    { channel: 'msedge' },
    ...[...onPath, chromium.executablePath()]
      .filter((path) => existsSync(path))
      .map((executablePath) => ({ executablePath })),
  ];
}

/** The browser's own sandbox is kept wherever it can start, which is not as root or in most containers. */
async function launch(candidate: LaunchOptions): Promise<Browser> {
  const options = { ...candidate, args: ARGUMENTS, handleSIGINT: false };
  if (process.getuid?.() === 0) return chromium.launch(options);
  return chromium
    .launch({ ...options, chromiumSandbox: true })
    .catch(() => chromium.launch(options));
}

async function startBrowser(): Promise<Browser> {
  const faults: string[] = [];
  for (const candidate of candidates()) {
    const name = candidate.executablePath ?? candidate.channel ?? '';
    try {
      const browser = await launch(candidate);
      if (parseInt(browser.version()) >= OLDEST_VERSION) return browser;
      faults.push(
        `${name} is version ${browser.version()}, and ${OLDEST_VERSION} or later is needed.`,
      );
      await browser.close();
    } catch (error) {
      if (!causeOf(error).includes('is not found'))
        faults.push(`${name} did not start (${causeOf(error)}).`);
    }
  }
  throw new UsageError(
    faults.length > 0
      ? `${faults.join(' ')} ${NO_BROWSER.replace(', and found none', '')}`
      : NO_BROWSER,
  );
}

export async function withBrowser<Result>(
  work: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  // Exit at once, or running trials would be reported as failed. Playwright closes its browser on exit.
  process.once('SIGINT', () => process.exit(INTERRUPTED));
  const browser = await startBrowser();
  return work(browser).finally(() => browser.close());
}
