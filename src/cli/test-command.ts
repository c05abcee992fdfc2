import { testPagesOf } from '../document/edits/test-pages';
import { countOf } from '../prefab/common/names';
import { quote } from '../prefab/common/quoting';
import { didYouMean } from '../prefab/common/spelling';
import { findPrefab } from './input/find-prefab';
import { printable, printToStderr } from './input/printable';
import { EXIT, UsageError } from './input/usage-error';
import { withBrowser } from './test/browser';
import {
  type Failure,
  failuresOfSet,
  groupedByCause,
  linkToFailure,
  STAGE_WORDS,
} from './test/failures';
import { buildPackages } from './test/package-builds';
import { progressOf } from './test/progress';
import {
  type Counts,
  countsOf,
  distinct,
  hasPassed,
  type Planned,
  prefabsToTry,
  runTrials,
  type TrialResult,
} from './test/run-trials';
import { openSubject, type Subject, type SubjectFlags } from './test/subject';
import { assertFreeForGallery, writeGallery } from './test/write-gallery';
export interface TestFlags extends SubjectFlags {
  readonly prefab?: readonly string[];
  readonly skip?: readonly string[];
  readonly report?: string;
  readonly json?: boolean;
}

const MAX_NAMES = 6;

/** With names, only those prefabs, and the test pages that drop one of them. */
function plannedTrials(subject: Subject, { prefab: names, skip = [] }: TestFlags): Planned[] {
  const chosen = names?.map((name) => findPrefab(subject.set, name));
  const prefabs = prefabsToTry(subject).filter(({ entry }) => chosen?.includes(entry) ?? true);
  const pages = testPagesOf(subject.doc.read).filter(
    ({ recipe }) =>
      !chosen ||
      recipe.drops?.some(
        (drop) => !drop.isFromStarter && prefabs.some(({ name }) => name === drop.prefab),
      ),
  );
  const known = [...prefabsToTry(subject), ...testPagesOf(subject.doc.read)].map(
    ({ name }) => name,
  );
  const unknown = skip.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(
      `The set has no prefab or test page named ${quote(unknown)}.${didYouMean(unknown, known)}`,
    );
  return [...prefabs, ...pages.map((page) => ({ page, id: page.id, name: page.name }))].filter(
    ({ name }) => !skip.includes(name),
  );
}

function assertTestable({ path, set, base }: Subject): void {
  if (set.fileProblems.some(({ rule }) => rule === 'broken-file')) return;
  if (set.prefabs.length === 0)
    throw new UsageError(`${path} holds no prefabs, so there is nothing to test.`);
  if (set.assets.components === null && !base)
    throw new UsageError(
      `${path} comes without components, so nothing can be drawn. Give the set’s folder and --prefab, or a set with --base.`,
    );
}

function describeFailures(subject: Subject, failures: readonly Failure[]): string[] {
  return groupedByCause(failures).flatMap((group) => {
    const [first] = group;
    const stagesOf = (name: string): string =>
      group
        .filter(({ prefab }) => prefab === name)
        .map(({ stage }) => STAGE_WORDS[stage])
        .join(', ');
    const names = [...new Set(group.map(({ prefab }) => prefab))].map(
      (name) => `${name || 'The set'} (${stagesOf(name)})`,
    );
    const link = linkToFailure(subject, first);
    return [
      ...names.slice(0, MAX_NAMES),
      ...(names.length > MAX_NAMES ? [`And ${names.length - MAX_NAMES} more`] : []),
      `  ${first.message}`,
      ...(link ? [`  at ${link}`] : []),
      '',
    ];
  });
}

function summarize(
  {
    prefabs,
    rendered,
    placeholders,
    popups,
    saved,
    played,
    pages,
  }: Counts & { played: number; pages: number },
  passedPages: number,
  causes: number,
): string {
  const parts = [
    `${rendered + placeholders} of ${countOf(prefabs, 'prefab')} drawn and ${played} played`,
    popups > 0 && `${saved} of ${countOf(popups, 'pop-up')} saved`,
    pages > 0 && `${passedPages} of ${countOf(pages, 'test page')} passed`,
  ];
  return `${parts.filter(Boolean).join(', ')}. ${causes > 0 ? `${countOf(causes, 'failure')}.` : 'No failures.'}`;
}

function adviceOn(
  subject: Subject,
  results: readonly TrialResult[],
  failures: readonly Failure[],
): string[] {
  const lacking = results.filter(({ placeholders }) => placeholders.length > 0).length;
  const isRefused = failures.some(
    ({ stage, message }) => stage === 'save' && !/^The (pop-up|kit)/.test(message),
  );
  const lacksScript = failures.some(({ message }) => message.includes('pages load'));
  const lacksParts =
    !subject.base &&
    !failures.some(({ stage }) => stage === 'read') &&
    failures.some(({ message }) => /without the component|no base set/.test(message));
  return [
    lacking > 0 &&
      `${lacking} of these had a placeholder for a component that needs npm packages. Add --packages to test that too.`,
    isRefused &&
      'If a pop-up needs particular answers, drop it on a test page. The test then uses those.',
    lacksScript &&
      'A script that the application’s pages load can be listed under “Packages and scripts” in the editor.',
    lacksParts && 'If this set builds on another, give that with --base.',
  ].filter((line) => line !== false);
}

export async function runTest(path: string, flags: TestFlags, appFolder: string): Promise<number> {
  const { report } = flags;
  if (report !== undefined) assertFreeForGallery(report);
  const subject = await openSubject(path, flags);
  assertTestable(subject);
  const tried = plannedTrials(subject, flags);
  const { builds, results } = await withBrowser(async (browser) => {
    const built = await buildPackages(subject, flags.packages === true);
    const plan = {
      appFolder,
      builds: built,
      tried,
      runsPopups: true,
      plays: true,
      wantsPicture: () => report !== undefined,
      onResult: progressOf(tried.length),
    };
    return { builds: built, results: await runTrials(browser, subject, plan) };
  });
  const unreadPages = flags.prefab ? [] : subject.unreadPages;
  const failures = distinct([
    ...failuresOfSet(subject, builds),
    ...results.flatMap((result) => result.failures),
    ...unreadPages.map(({ name, message, file, line }): Failure => ({
      prefab: name,
      stage: 'page',
      message,
      file,
      line,
    })),
  ]);
  const pages = results.filter((result) => 'page' in result.tried);
  const totals = {
    ...countsOf(results),
    played: results.filter((result) => hasPassed(result, 'play')).length,
    pages: pages.length + unreadPages.length,
  };
  const passedPages = pages.filter((result) => hasPassed(result, 'page')).length;
  const summary = summarize(totals, passedPages, groupedByCause(failures).length);
  console.log(
    flags.json
      ? JSON.stringify({ ...totals, failures }, null, 2)
      : ['', ...describeFailures(subject, failures), summary].map(printable).join('\n'),
  );
  printToStderr(...adviceOn(subject, results, failures));
  if (report !== undefined)
    printToStderr(
      `The gallery is in ${await writeGallery(report, { subject, results, failures, summary })}`,
    );
  return failures.length > 0 ? EXIT.problems : EXIT.fine;
}
