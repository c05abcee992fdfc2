// A test drop works on a copy, in a document of its own, so the edited prefab cannot change.
import { create } from 'zustand';
import { ReadError } from '../../component-set/component-set';
import { parseJson } from '../../component-set/parse-json';
import { assemble, createDoc } from '../../document/convert';
import type { Id } from '../../document/records';
import { prefabsOf } from '../../document/tree';
import { prefabName } from '../../prefab/fields';
import { asText, isObject, type Json } from '../../prefab/json';
import { codeMentions } from '../../prefab/references';
import type { PopupRequest } from '../../sandbox/messages';
import { sampleAppFor } from '../session/sample-app';
import { Session } from '../session/session';
import { DEFAULT_APP } from '../../sample-app/default-app';
import { withInherited } from '../../sample-app/inherit';
import { closeAllTemplates } from '../builder/template-editing';

type Run =
  | { readonly phase: 'popup'; readonly request: PopupRequest }
  | { readonly phase: 'placed'; readonly result: Session; readonly hadPopup: boolean }
  | { readonly phase: 'closed' }
  | { readonly phase: 'stopped'; readonly reason: string };

export const useTestDrop = create<{ run: Run | undefined }>(() => ({ run: undefined }));

function popupRequest({ doc: { read } }: Session, prefabId: Id): PopupRequest {
  const code = asText(read.prefab(prefabId).fields.beforeCreate);
  // Pages are most of a set's size, and are hardly ever cloned.
  const clonable = prefabsOf(read).filter(
    ({ fields }) => fields.type !== 'page' || codeMentions(code, prefabName(fields)),
  );
  return {
    type: 'openPopup',
    prefab: JSON.stringify(assemble(read, prefabId)),
    library: clonable
      .sort((a, b) => Number(a.isPartial) - Number(b.isPartial))
      .map(({ id, fields }) => ({
        name: prefabName(fields),
        json: JSON.stringify(assemble(read, id)),
      })),
    app: sampleAppFor(read),
  };
}

function place(session: Session, prefab: Json, hadPopup: boolean): void {
  const inherited = isObject(prefab) ? withInherited(prefab, DEFAULT_APP, true) : prefab;
  const doc = createDoc('Test drop', [{ prefab: inherited, isPartial: false }]);
  const result = new Session(doc, session.assets, { role: 'result', from: session });
  result.select(prefabsOf(doc.read)[0]?.children[0]);
  useTestDrop.setState({ run: { phase: 'placed', result, hadPopup } });
}

export function startTestDrop(session: Session): void {
  closeAllTemplates();
  const { prefabId } = session.view.getState();
  if (prefabId === undefined) return leaveTestDrop();
  if (session.doc.read.prefab(prefabId).fields.beforeCreate) {
    useTestDrop.setState({ run: { phase: 'popup', request: popupRequest(session, prefabId) } });
  } else {
    place(session, assemble(session.doc.read, prefabId), false);
  }
}

export function placeSavedPrefab(session: Session, json: string): void {
  try {
    place(session, parseJson('The saved prefab', json), true);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    useTestDrop.setState({ run: { phase: 'stopped', reason: error.message } });
  }
}

/** Back to designing the set's own prefab. */
export function leaveTestDrop(): void {
  closeAllTemplates();
  useTestDrop.setState({ run: undefined });
}
