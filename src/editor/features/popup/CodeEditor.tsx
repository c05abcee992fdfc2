import type { CompletionContext } from '@codemirror/autocomplete';
import { Annotation, type ChangeSpec, EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type ReactElement, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import { setPopup } from '../../../document/edits/prefabs';
import type { PrefabRecord } from '../../../document/records';
import { storedFormOf } from '../../../js/compile';
import { viewPrefab } from '../../../prefab/views';
import { Notice } from '../../../ui/Notice';
import { useSession } from '../../state/hooks';
import { completePopup } from './completions';
import { POPUP_EDITOR } from './editor-setup';
import { faultsIn } from './popup-faults';

/** A pause this long ends an undo step. */
const PAUSE_MS = 800;

const fromDocument = Annotation.define<boolean>();

/** Only what differs, so that the view stays where it is. */
function changeBetween(
  before: string,
  after: string,
): ChangeSpec & { from: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let from = 0;
  let tail = 0;
  while (from < most && before[from] === after[from]) from++;
  while (tail < most - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

interface CodeEditorProps {
  readonly prefab: PrefabRecord;
  /** A line to go to. */
  readonly spot: { readonly line: number } | undefined;
}

export function CodeEditor({ prefab, spot }: CodeEditorProps): ReactElement {
  const session = useSession();
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const { id } = prefab;
  const isGenerated = prefab.popupDesign !== undefined;
  const code = (prefab.popupSource ?? viewPrefab(prefab.fields).beforeCreate).replace(
    /\r\n?/g,
    '\n',
  );

  useEffect(() => {
    let lastTyped = 0;
    const store = (text: string): void => {
      if (Date.now() - lastTyped > PAUSE_MS) session.history.endGesture();
      lastTyped = Date.now();
      const stored = storedFormOf(text);
      session.edit(
        'Change the pop-up',
        (draft) => setPopup(draft, id, stored, stored === text ? undefined : text),
        {
          gesture: `${id}/popup`,
        },
      );
    };
    const completing = [
      { autocomplete: (context: CompletionContext) => completePopup(context, session.setDoc, id) },
    ];
    const created = new EditorView({
      parent: host.current ?? undefined,
      extensions: [
        POPUP_EDITOR,
        EditorState.readOnly.of(isGenerated),
        EditorState.languageData.of(() => completing),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromDocument)))
            store(state.doc.toString());
        }),
      ],
    });
    setView(created);
    return () => created.destroy();
  }, [session, id, isGenerated]);

  useEffect(() => {
    const shown = view?.state.doc.toString();
    // The document may already be ahead of this render.
    if (!view || shown === undefined || shown === code || session.setDoc.find(id) !== prefab)
      return;
    const changes = changeBetween(shown, code);
    const anchor = shown === '' ? 0 : changes.from + changes.insert.length;
    view.dispatch({
      changes,
      selection: { anchor },
      scrollIntoView: true,
      annotations: fromDocument.of(true),
    });
  }, [view, code, session, id, prefab]);

  const goTo = (anchor: number): void => {
    view?.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    view?.focus();
  };
  const goToLatest = useRef(goTo);
  goToLatest.current = goTo;
  useEffect(() => {
    if (view && spot)
      goToLatest.current(
        view.state.doc.line(Math.max(1, Math.min(spot.line, view.state.doc.lines))).from,
      );
  }, [view, spot]);

  const checked = useDeferredValue(code);
  const [fault] = useMemo(() => faultsIn(checked), [checked]);
  return (
    <div className="code-editor">
      <div ref={host} className="code-host" />
      {fault ? (
        <Notice tone="error">
          <button
            type="button"
            className="link"
            onClick={() => goTo(Math.min(fault.from, code.length))}
          >
            Line {checked.slice(0, fault.from).split('\n').length}
          </button>
          : {fault.message}
        </Notice>
      ) : (
        <Notice>
          {isGenerated
            ? 'Written from the form, so it cannot be edited here.'
            : 'One function, in JSX or TypeScript. It can use only its argument and React. Ctrl+Space completes; Escape, then Tab, leaves.'}
        </Notice>
      )}
    </div>
  );
}
