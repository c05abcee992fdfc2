// A test drop works on a copy, in a document of its own, so the edited prefab cannot change.
import { assemble, createDoc } from '../../document/convert';
import type { Id } from '../../document/records';
import { prefabsOf } from '../../document/tree';
import type { Library, PopupRequest } from '../../frame/messages/popup-messages';
import type { Change } from '../../prefab/changes/compare';
import { isObject, type Json } from '../../prefab/common/json';
import { prefabName } from '../../prefab/fields';
import { codeMentions } from '../../prefab/references';
import { viewPrefab } from '../../prefab/views';
import { withInherited } from '../../sample-app/inherit';
import { type Staged, withStaged } from '../../sample-app/sample-app';
import { sampleAppOf } from './sample-app';
import { Session } from './session';

export interface Placed {
  readonly phase: 'placed';
  readonly result: Session;
  /** Absent where there was no pop-up. */
  readonly changes?: readonly Change[];
}

export type DropOutcome =
  Placed | { readonly phase: 'closed' } | { readonly phase: 'stopped'; readonly reason: string };

export type Drop =
  | DropOutcome
  | { readonly phase: 'popup'; readonly request: PopupRequest; readonly library: Library };

/** Pages are most of a set's size, so they are left out unless the code may want them. */
export function clonableBy({ setDoc }: Session, code: string): Id[] {
  const wantsAll = /\bprefabs\b/.test(code);
  return prefabsOf(setDoc)
    .filter(
      ({ fields }) => fields.type !== 'page' || wantsAll || codeMentions(code, prefabName(fields)),
    )
    .sort((a, b) => Number(a.isPartial) - Number(b.isPartial))
    .map(({ id }) => id);
}

export function libraryOf({ setDoc }: Session, ids: readonly Id[]): Library {
  return ids.map((id) => ({
    name: prefabName(setDoc.prefab(id).fields),
    json: JSON.stringify(assemble(setDoc, id)),
  }));
}

export function popupRequest(session: Session, prefabId: Id, opening = 0): PopupRequest {
  const prefab = JSON.stringify(assemble(session.setDoc, prefabId));
  return { type: 'openPopup', prefab, app: sampleAppOf(session), opening };
}

export function resultOf(
  session: Session,
  prefab: Json,
  staged: Staged = { models: [], actions: [] },
): Session {
  const app = withStaged(sampleAppOf(session), staged);
  const inherited = isObject(prefab) ? withInherited(prefab, app, true) : prefab;
  const doc = createDoc('Test drop', [{ prefab: inherited, isPartial: false }]);
  const result = new Session(doc, session.assets, { parent: session, isResult: true, staged });
  result.select(prefabsOf(doc.read)[0]?.children[0]);
  return result;
}

/** Drops the selected prefab, if there is one. */
export function startDrop(session: Session): Drop | undefined {
  const { prefabId } = session.view.getState();
  if (prefabId === undefined) return undefined;
  const code = viewPrefab(session.setDoc.prefab(prefabId).fields).beforeCreate;
  return code
    ? {
        phase: 'popup',
        request: popupRequest(session, prefabId),
        library: libraryOf(session, clonableBy(session, code)),
      }
    : { phase: 'placed', result: resultOf(session, assemble(session.setDoc, prefabId)) };
}
