import { applyFixes } from '../../document/edits/fixes';
import { setMuted } from '../../document/edits/prefabs';
import type { LiveProblem } from '../../document/live-checks';
import { isWiringList } from '../../prefab/checks/prefab';
import { countOf } from '../../prefab/names';
import type { Session } from '../session/session';
import { showToast } from '../shell/feedback';
import { leaveTestDrop } from '../test-drop/test-drop';
import type { Spot } from '../../document/wires';

/** Selects a place, in the view where it can be edited. */
export function goToSpot(session: Session, { recordId, path: [key, ...rest] }: Spot): void {
  if (session === session.root) leaveTestDrop();
  if (session.doc.read.find(recordId)?.kind === 'prefab') {
    session.view.setState({
      prefabTab: isWiringList(key) ? 'wiring' : key === 'beforeCreate' ? 'popup' : 'settings',
    });
  } else if (key !== undefined) {
    session.view.setState({ nodeTab: key === 'style' ? 'values' : 'definition' });
  }
  session.select(recordId, key === undefined ? undefined : [key, ...rest]);
}

/** One undo step, however many problems. */
export function mend(session: Session, problems: readonly LiveProblem[]): void {
  const count = countOf(problems.length, 'problem');
  if (session === session.root) leaveTestDrop();
  session.edit(`Mend ${count}`, (draft) => applyFixes(draft, session.catalog, problems));
  if (problems.length > 1) showToast(`Mended ${count}. One undo takes it all back.`);
}

export function mute(session: Session, rule: string, isMuted: boolean): void {
  session.edit(`${isMuted ? 'Mute' : 'Unmute'} ${rule}`, (draft) => setMuted(draft, rule, isMuted));
}
