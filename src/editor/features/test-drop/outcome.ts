import type { PopupRequest } from '../../../frame/messages/popup-messages';
import { comparePrefabs } from '../../../prefab/changes/compare';
import { ReadError } from '../../../set/files/component-set';
import { parseJson } from '../../../set/files/parse-json';
import type { Session } from '../../state/session';
import { type DropOutcome, resultOf } from '../../state/test-drop';
import type { PopupEnd } from './PopupFrame';

export function outcomeOf(session: Session, request: PopupRequest, end: PopupEnd): DropOutcome {
  if (end.type === 'popupClosed') return { phase: 'closed' };
  if (end.type === 'stopped') return { phase: 'stopped', reason: end.reason };
  try {
    const saved = parseJson('The saved prefab', end.prefab);
    const changes = comparePrefabs(parseJson('The prefab', request.prefab), saved);
    return { phase: 'placed', result: resultOf(session, saved, end.staged), changes };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { phase: 'stopped', reason: error.message };
  }
}
