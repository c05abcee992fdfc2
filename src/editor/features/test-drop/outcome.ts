import { createDoc } from '../../../document/convert';
import { prefabOfDrop } from '../../../document/pages/dropped';
import type { DropResult, PageDrop } from '../../../document/test-page';
import type { PopupSaved } from '../../../frame/messages/popup-messages';
import { comparePrefabs } from '../../../prefab/changes/compare';
import { quote } from '../../../prefab/common/quoting';
import { ReadError } from '../../../set/files/component-set';
import { currentEntry } from '../../state/current-entries';
import { resultOfDrop } from '../../state/drop-results';
import { ask, showMessage, showToast } from '../../state/feedback';
import { changeMode } from '../../state/mode-store';
import type { PendingDrop } from '../../state/open-page';
import { Session } from '../../state/session';
import type { DropOutcome, Placed } from '../../state/test-drop';
import { popupOf } from '../../state/toolbox';
import type { PopupEnd } from './PopupFrame';

function whySavedAtOnce({ droppable, drop }: PendingDrop): string {
  const code = popupOf(droppable);
  if (!drop.form && /\buse(ActionId|Prefab)Selector\b/.test(code))
    return 'It looks for a form with an action around it, and found none.';
  if (!drop.modelId && /\buseModelIdSelector\b/.test(code))
    return 'It looks for a model around it, and found none.';
  return 'It calls save before anything is answered.';
}

/** The drop with its answers, and what came of it. Throws a `ReadError` if that cannot be used. */
function answeredDrop(
  pending: PendingDrop,
  saved?: PopupSaved,
): { drop: PageDrop; result: DropResult; whySavedAtOnce?: string } {
  const drop = { ...pending.drop, answers: saved?.answers.length ? saved.answers : undefined };
  return {
    drop,
    result: resultOfDrop({ ...pending, drop }, saved),
    whySavedAtOnce: saved?.answers.length === 0 ? whySavedAtOnce(pending) : undefined,
  };
}

/** Places the prefab under test. `end` is absent if it has no pop-up. */
export function outcomeOf(pending: PendingDrop, end?: PopupEnd): DropOutcome {
  if (end?.type === 'popupClosed') return { phase: 'closed' };
  if (end?.type === 'stopped') return { phase: 'stopped', reason: end.reason };
  try {
    const { page, droppable, placement = { node: pending.drop.id } } = pending;
    const { drop, result, whySavedAtOnce: why } = answeredDrop(pending, end);
    page.place(drop, result, placement, false);
    const changes =
      end && comparePrefabs(currentEntry(droppable.doc, droppable.id).prefab, result.prefab);
    return { phase: 'placed', page, dropId: drop.id, changes, whySavedAtOnce: why };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { phase: 'stopped', reason: error.message };
  }
}

/** Handles the end of a pop-up on a page, for a new drop or for one that is answered again. */
export async function addToPage(pending: PendingDrop, end: PopupEnd): Promise<void> {
  changeMode({ type: 'addToPage', pending: undefined });
  if (end.type === 'popupClosed') return;
  if (end.type === 'stopped') return showMessage('The pop-up was stopped', end.reason);
  try {
    const { page, placement } = pending;
    const { drop, result, whySavedAtOnce: why } = answeredDrop(pending, end);
    if (why) showToast(`The pop-up of ${quote(drop.prefab)} saved at once. ${why}`);
    if (placement) return page.place(drop, result, placement);
    const points = page.lostWith(drop, result);
    const text = 'With these answers, some of what you did on it cannot be put back.';
    if (
      points.length === 0 ||
      (await ask({ title: `Replace ${quote(drop.prefab)}?`, text, points, action: 'Replace' }))
    )
      page.applyNewAnswers(drop, result);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    showMessage('Nothing was placed', error.message);
  }
}

/** The prefab under test on its own, as the builder has left it. */
export function resultWithoutPage({ page, dropId }: Placed): Session {
  const { session, recordId, results } = page;
  const prefab = prefabOfDrop(
    session.doc.read,
    recordId,
    dropId,
    results.get(dropId) ?? { prefab: {} },
  );
  const alone = new Session(
    createDoc('Test drop', [{ prefab, isPartial: false }]),
    session.assets,
    { parent: session, isResult: true },
  );
  alone.replaceParts(session.root.status.drawn);
  return alone;
}
