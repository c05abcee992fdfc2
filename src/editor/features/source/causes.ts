// Finds the line of source that a problem comes from, and applies its fix to all that the line makes.
import type { LiveProblem } from '../../../document/live-checks';
import type { Id } from '../../../document/records';
import { sameMeaning } from '../../../prefab/changes/sameness';
import { getIn, type JsonObject } from '../../../prefab/common/json';
import type { AnswerTo, RequestFor } from '../../../set/patch/protocol';
import { addressOf, baselineOf } from './baseline';
import {
  applyEverywhere,
  isSameChange,
  ownChanges,
  pendingFor,
  type AffectedRecord,
  recordsAffectedBy,
  sourceFieldsOf,
} from './everywhere';
import type { WorkingCopy } from './working-copy';

export type Cause = NonNullable<AnswerTo<'places'>[number]>;

/** A cause for each problem, in order. Undefined if an unsaved edit made the problem, or no value causes it. */
export async function causesOf(
  workingCopy: WorkingCopy,
  problems: readonly LiveProblem[],
  signal: AbortSignal,
): Promise<(Cause | undefined)[]> {
  const { read } = workingCopy.session.doc;
  const questions = new Map<LiveProblem, RequestFor<'places'>[number]>();
  for (const problem of problems.filter(({ path }) => path.length > 1)) {
    const { prefabId, recordId, path } = problem;
    const baseline = await baselineOf(workingCopy, prefabId);
    const address = baseline && read.find(recordId) && addressOf(baseline, recordId);
    const isAsInSource = (at: LiveProblem['path']): boolean =>
      sameMeaning(
        getIn(baseline && sourceFieldsOf(baseline, recordId), at),
        getIn(read.content(recordId).fields, at),
      );
    if (address && isAsInSource(path) && isAsInSource([...path.slice(0, 2), 'key']))
      questions.set(problem, { ...address, at: path });
  }
  const places =
    questions.size > 0 ? await workingCopy.ask('places', [...questions.values()], signal) : [];
  const found = new Map(
    [...questions.keys()].map((problem, index) => [problem, places[index] ?? undefined]),
  );
  return problems.map((problem) => found.get(problem));
}

export interface Fixed {
  readonly problem: LiveProblem;
  /** Its record's fields before the fix. */
  readonly fields: JsonObject;
}

/** Nodes inside an option's value are not checked, so they report no problem even if they have it. */
const isInTemplate = ({ path }: AffectedRecord['changes'][number]): boolean =>
  path.includes('children') || path.includes('optionTemplates');

/**
 * What else a fix would change if made at the line that causes its problem. Empty if that line also
 * makes nodes without the problem, which the fix could break.
 */
async function othersReachedByFix(
  workingCopy: WorkingCopy,
  { problem, fields: unfixed }: Fixed,
): Promise<AffectedRecord[]> {
  const { doc, checks } = workingCopy.session;
  const { prefabId, recordId, rule } = problem;
  const baseline = await baselineOf(workingCopy, prefabId);
  const fields = baseline && doc.read.find(recordId) && sourceFieldsOf(baseline, recordId);
  if (!fields) return [];
  const earlier = ownChanges(fields, unfixed);
  const changes = ownChanges(fields, doc.read.content(recordId).fields).filter(
    (change) => !earlier.some((other) => isSameChange(change, other)),
  );
  const reached = (await recordsAffectedBy(workingCopy, baseline, recordId, changes)).filter(
    (each) => doc.read.find(each.recordId),
  );
  const hasProblem = (id: Id): boolean => {
    const record = doc.read.content(id);
    return checks
      .problemsOf(record.kind === 'node' ? record.prefabId : id)
      .some((other) => other.recordId === id && other.rule === rule);
  };
  const isSafe = (each: AffectedRecord): boolean =>
    pendingFor(each, doc.read.content(each.recordId).fields).every(isInTemplate) ||
    hasProblem(each.recordId);
  return reached.every(isSafe) ? reached : [];
}

/** Returns the number of other nodes fixed. Pass the fixes' `gesture`, so that all is one undo step. */
export async function applyFixesToDefinitions(
  workingCopy: WorkingCopy,
  fixed: readonly Fixed[],
  label: string,
  gesture: string,
): Promise<number> {
  const { session } = workingCopy;
  const seen = new Set<string>();
  const others = new Set<Id>();
  for (const each of fixed) {
    const { recordId, rule, fix } = each.problem;
    if (seen.has(`${recordId} ${rule} ${fix?.label ?? ''}`)) continue;
    const reached = await othersReachedByFix(workingCopy, each);
    // The user has undone the fix meanwhile.
    if (session.history.redoLabel === label) break;
    for (const other of reached) {
      seen.add(`${other.recordId} ${rule} ${fix?.label ?? ''}`);
      if (!pendingFor(other, session.doc.read.content(other.recordId).fields).every(isInTemplate))
        others.add(other.recordId);
    }
    session.edit(label, (draft) => applyEverywhere(draft, reached), { gesture });
  }
  return others.size;
}
