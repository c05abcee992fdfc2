// What `npm run survey` does once the editor is built: the trials of `test`, with the survey's flags and output.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printable } from './input/printable';
import { withBrowser } from './test/browser';
import { buildPackages } from './test/package-builds';
import {
  countsOf,
  prefabsToTry,
  runTrials,
  type TrialPlan,
  type TrialResult,
} from './test/run-trials';
import { openSubject } from './test/subject';

export interface SurveyFlags {
  readonly json?: boolean;
  readonly shots?: string;
  readonly play?: boolean;
  readonly packages?: boolean;
  readonly 'skip-popups'?: boolean;
}

const CANVASES = [
  { picture: 'design', stage: 'render' },
  { picture: 'result', stage: 'result' },
] as const;

/** To the survey a blank canvas is a failure, and each stage has at most one. */
function asSurveyed(result: TrialResult): TrialResult {
  const blanks = CANVASES.filter(({ picture }) =>
    result.pictures.some(({ name, trimmed }) => name === picture && !trimmed),
  );
  const all = [
    ...result.failures,
    ...blanks.map(({ stage }) => ({ stage, message: 'The canvas is blank.' })),
  ];
  const failures = (['render', 'open', 'save', 'result', 'play'] as const).flatMap((stage) => {
    const { message } = all.find((each) => each.stage === stage) ?? {};
    return message === undefined ? [] : [{ prefab: result.tried.name, stage, message }];
  });
  return { ...result, failures };
}

function writeShots(folder: string, { tried, pictures }: TrialResult): void {
  mkdirSync(folder, { recursive: true });
  for (const { name, whole } of pictures) {
    const title = name === 'design' ? tried.name : `${tried.name} ${name}`;
    writeFileSync(join(folder, `${title.replace(/\W+/g, '-')}.png`), whole);
  }
}

export async function runSurvey(
  path: string,
  flags: SurveyFlags,
  appFolder: string,
): Promise<void> {
  const { shots, packages = false } = flags;
  const subject = await openSubject(path, {}, !packages);
  const plan: TrialPlan = {
    appFolder,
    builds: packages ? await buildPackages(subject, true) : {},
    tried: prefabsToTry(subject),
    runsPopups: !flags['skip-popups'],
    plays: flags.play === true,
    wantsPicture: (name) => shots !== undefined || CANVASES.some(({ picture }) => picture === name),
    onResult: (result) => shots !== undefined && writeShots(shots, result),
  };
  const results = (await withBrowser((browser) => runTrials(browser, subject, plan))).map(
    asSurveyed,
  );
  const [counts, failures] = [countsOf(results), results.flatMap((result) => result.failures)];
  const lines = [
    ...failures.map(({ prefab, stage, message }) => `${prefab} (${stage}): ${message}`),
    Object.entries(counts)
      .map(([name, count]) => `${String(count)} ${name}`)
      .join(', '),
  ];
  console.log(
    flags.json ? JSON.stringify({ ...counts, failures }, null, 2) : lines.map(printable).join('\n'),
  );
}
