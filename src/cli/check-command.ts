import { Doc } from '../document/doc';
import { settingsIn } from '../editor/storage/shared-formats';
import { TYPE_CHECK_ADVICE } from '../prefab/checks/file-problem';
import { isError, isMuted, RULES } from '../prefab/checks/problem';
import { countOf } from '../prefab/common/names';
import { quote } from '../prefab/common/quoting';
import { didYouMean } from '../prefab/common/spelling';
import { ReadError } from '../set/files/component-set';
import { SETTINGS_PATH } from '../set/files/shared-files';
import { describeProblems, summarize } from './check/as-text';
import { annotationsOf, asSarif, asWorkflowCommand } from './check/for-pull-requests';
import { catalogOf, findProblems, withPlace } from './check/problems';
import type { CHECK_FORMATS } from './formats';
import { type BaseFlags, openBase } from './input/open-base';
import { type OpenedSet, openPath } from './input/open-path';
import { Places } from './input/places';
import { printToStderr } from './input/printable';
import { EXIT } from './input/usage-error';

export interface CheckFlags extends BaseFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly fix?: boolean;
  readonly format?: (typeof CHECK_FORMATS)[number];
}

/** Settings that cannot be read mute no rule, and do not stop the check. */
function mutedRulesOf({ workspace, shared }: OpenedSet): readonly string[] {
  if (workspace) return new Doc(workspace.records).read.set().mutedRules;
  try {
    return settingsIn(shared?.files.find(({ path }) => path === SETTINGS_PATH)).mutedRules ?? [];
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    printToStderr(`${shared?.folder ?? ''}${error.message} So no rule is muted.`);
    return [];
  }
}

export async function runCheck(path: string, flags: CheckFlags): Promise<number> {
  const { json, format = 'text', encoding } = flags;
  const opened = await openPath(path, false, encoding);
  const base = flags.base === undefined ? undefined : (await openBase(flags.base, flags)).set;
  const muted = mutedRulesOf(opened);
  for (const rule of muted.filter((name) => !Object.hasOwn(RULES, name)))
    printToStderr(
      `The settings mute ${quote(rule)}, which is no rule.${didYouMean(rule, Object.keys(RULES))}`,
    );
  // Loaded on demand, as it brings a parser and a formatter.
  const set = flags.fix
    ? await (await import('./check/fix')).fixInPlace(path, opened, { base, muted, encoding })
    : opened;
  const all = findProblems(set, undefined, catalogOf(set, base));
  const found = all.filter((problem) => !isMuted(problem, muted));
  const places = new Places(path, set);
  const problems = await Promise.all(found.map((problem) => withPlace(problem, places)));
  const summary = summarize(set.prefabs.length, found);
  const outputs = {
    json: () => [JSON.stringify({ prefabs: set.prefabs.length, problems }, null, 2)],
    text: () => [
      ...describeProblems(
        found,
        problems.map((each) => (each.line === undefined ? undefined : places.linkTo(each))),
      ),
      summary,
    ],
    github: () => [...annotationsOf(problems, path, places).map(asWorkflowCommand), summary],
    sarif: () => [JSON.stringify(asSarif(annotationsOf(problems, path, places)), null, 2)],
  };
  console.log(outputs[json ? 'json' : format]().join('\n'));
  if (!json && format !== 'sarif') {
    const fixable = found.filter(({ fix, ofFile }) => fix ?? ofFile?.fix).length;
    if (all.length > found.length)
      printToStderr(
        `The set’s settings mute ${countOf(all.length - found.length, 'other warning')}.`,
      );
    if (flags.fix && fixable > 0)
      printToStderr(
        `For ${fixable} of those that are left, the editor offers a fix that needs your judgement.`,
      );
    if (set.hasOwnBuild) printToStderr(TYPE_CHECK_ADVICE);
  }
  return (flags.strict ? found.length > 0 : found.some(isError)) ? EXIT.problems : EXIT.fine;
}
