import { applyFixes } from '../../../document/edits/fixes';
import { setMuted } from '../../../document/edits/prefabs';
import type { LiveProblem } from '../../../document/live-checks';
import type { FieldLocation } from '../../../document/wires';
import { isWiringList } from '../../../prefab/checks/prefab';
import { randomId } from '../../../prefab/common/ids';
import { countOf } from '../../../prefab/common/names';
import { showToast } from '../../state/feedback';
import { backToDesign } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { applyFixesToDefinitions } from '../source/causes';
import { useSource } from '../source/source-store';

/** Selects a place, in the view where it can be edited. */
export function goToField(
  session: Session,
  { recordId, path: [key, ...rest] }: FieldLocation,
): void {
  if (session === session.root) backToDesign();
  if (session.doc.read.find(recordId)?.kind === 'prefab') {
    session.view.setState({
      prefabTab: isWiringList(key) ? 'wiring' : key === 'beforeCreate' ? 'popup' : 'settings',
    });
  } else if (key !== undefined) {
    session.view.setState({ nodeTab: key === 'style' ? 'values' : 'definition' });
  }
  session.select(recordId, key === undefined ? undefined : [key, ...rest]);
}

/** Applies fixes as one undo step. In a set with source, also fixes the other nodes from the same definition. */
export function fixProblems(session: Session, problems: readonly LiveProblem[]): void {
  const label = `Fix ${countOf(problems.length, 'problem')}`;
  const announce = (count: number): void =>
    showToast(`Fixed ${countOf(count, 'problem')}. One undo takes it all back.`);
  const fixed = problems.map((problem) => ({
    problem,
    fields: session.doc.read.content(problem.recordId).fields,
  }));
  const gesture = randomId();
  if (session === session.root) backToDesign();
  session.edit(label, (draft) => applyFixes(draft, session.catalog, problems), { gesture });
  if (problems.length > 1) announce(problems.length);
  const { workingCopy } = useSource.getState();
  if (workingCopy?.session !== session) return;
  workingCopy.pending = applyFixesToDefinitions(workingCopy, fixed, label, gesture)
    .then((others) => others > 0 && announce(problems.length + others))
    // On failure, keep the fixes made so far. Saving them will report what is wrong with the source.
    .catch(() => undefined);
}

export function mute(session: Session, rule: string, isMuted: boolean): void {
  session.edit(`${isMuted ? 'Mute' : 'Unmute'} ${rule}`, (draft) => setMuted(draft, rule, isMuted));
}
