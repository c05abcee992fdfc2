// One tab of the browser, which runs trials one after the other.
import { causeOf } from './browser';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, Page, Route } from 'playwright-core';
import {
  type Trial,
  TRIAL_SET_PATH,
  type TrialFailure,
  TRIALS_ATTRIBUTE,
  type TrialStage,
  type TrialStep,
  trialStepSchema,
  type Trimmed,
  trimmedSchema,
} from '../../document/trial-protocol';
import { UsageError } from '../input/usage-error';

/** No server listens at this origin. The lane answers or refuses every request itself. */
const ORIGIN = 'http://localhost';

/** The page stops a hung frame sooner. This is for when the page itself no longer answers. */
const STEP_LIMIT_MS = 90_000;

export interface Picture {
  readonly name: string;
  readonly whole: Buffer;
  readonly trimmed: Trimmed;
}

export interface Failed extends TrialFailure {
  readonly stage: TrialStage;
}

export interface TrialLog {
  readonly stages: TrialStage[];
  readonly failures: Failed[];
  readonly notes: string[];
  readonly pictures: Picture[];
  /** The stages at which a component was left out because its packages are missing. */
  readonly placeholders: TrialStage[];
}

export interface LaneSettings {
  readonly browser: Browser;
  readonly appFolder: string;
  readonly setText: string;
  readonly wantsPicture: (name: string) => boolean;
}

async function withinLimit<Result>(work: Promise<Result>): Promise<Result> {
  const timer = new AbortController();
  const late = delay(STEP_LIMIT_MS, undefined, timer).then(() =>
    Promise.reject(new Error('It stopped answering.')),
  );
  return Promise.race([work, late]).finally(() => timer.abort());
}

export class Lane {
  private page: Page | undefined;

  constructor(private readonly settings: LaneSettings) {}

  /** After a hang or a crash the tab is discarded, so that the next trial is not affected. */
  async run(trial: Trial): Promise<TrialLog> {
    const page = (this.page ??= await this.open().catch((error: unknown) => {
      throw new UsageError(`The browser could not open the set. ${causeOf(error)}`);
    }));
    const log: TrialLog = { stages: [], failures: [], notes: [], pictures: [], placeholders: [] };
    try {
      await page.evaluate((given) => trials?.begin(given), trial);
      while (await withinLimit(this.step(page, log)));
    } catch (error) {
      if (!this.settings.browser.isConnected())
        throw new UsageError(
          'The browser has quit, perhaps for want of memory. The test was not finished.',
        );
      log.failures.push({
        type: 'failure',
        stage: log.stages.at(-1) ?? 'render',
        message: `Its test could not be finished. ${causeOf(error)}`,
        isHang: true,
      });
    }
    if (log.failures.some(({ isHang }) => isHang)) {
      this.page = undefined;
      await page.context().close();
    }
    return log;
  }

  /** Returns whether the trial goes on. */
  private async step(page: Page, log: TrialLog): Promise<boolean> {
    const step = trialStepSchema.parse(await page.evaluate(() => trials?.next()));
    const stage = log.stages.at(-1) ?? 'render';
    switch (step.type) {
      case 'begin':
        log.stages.push(step.stage);
        break;
      case 'note':
        log.notes.push(step.text);
        break;
      case 'placeholder':
        log.placeholders.push(stage);
        break;
      case 'picture':
        if (this.settings.wantsPicture(step.name)) log.pictures.push(await photograph(page, step));
        break;
      case 'failure':
        log.failures.push({ ...step, stage: step.stage ?? stage });
        return !step.isHang;
    }
    return step.type !== 'end';
  }

  private async open(): Promise<Page> {
    const context = await this.settings.browser.newContext({
      viewport: { width: 1280, height: 800 },
      locale: 'en-US',
      reducedMotion: 'reduce',
    });
    await context.route('**/*', (route) =>
      this.answer(route)
        .catch(() => route.abort())
        .catch(() => undefined),
    );
    const page = await context.newPage();
    await page.goto(`${ORIGIN}/`);
    await page.waitForFunction(() => globalThis.trials !== undefined);
    await page.evaluate(() => trials?.open());
    return page;
  }

  private async answer(route: Route): Promise<void> {
    const { appFolder, setText } = this.settings;
    const { origin, pathname } = new URL(route.request().url());
    if (origin !== ORIGIN) return route.abort();
    if (pathname === `/${TRIAL_SET_PATH}`) return route.fulfill({ body: setText });
    if (pathname !== '/') return route.fulfill({ path: join(appFolder, pathname) });
    const page = await readFile(join(appFolder, 'index.html'), 'utf8');
    return route.fulfill({
      contentType: 'text/html',
      body: page.replace('<html', `<html ${TRIALS_ATTRIBUTE}`),
    });
  }
}

async function photograph(
  page: Page,
  { name, width, height }: Extract<TrialStep, { type: 'picture' }>,
): Promise<Picture> {
  const whole = await page.screenshot({ clip: { x: 0, y: 0, width, height }, caret: 'initial' });
  const trimmed = trimmedSchema.parse(
    await page.evaluate((png) => trials?.trim(png), whole.toString('base64')),
  );
  return { name, whole, trimmed };
}
