import type { CompletionContext } from '@codemirror/autocomplete';
import { linter } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { setPopup } from '../../../document/edits/prefabs';
import type { PrefabRecord } from '../../../document/records';
import { storedFormOf } from '../../../js/compile';
import { viewPrefab } from '../../../prefab/views';
import { Notice } from '../../../ui/Notice';
import { useSession } from '../../state/hooks';
import { useCodeView } from '../../widgets/use-code-view';
import { completePopup } from './completions';
import { faultsIn } from './popup-faults';

const LINT = linter(
  ({ state }) => faultsIn(state.doc.toString()).map((fault) => ({ ...fault, severity: 'error' })),
  { delay: 250 },
);

interface CodeEditorProps {
  readonly prefab: PrefabRecord;
  /** A line to go to. */
  readonly spot: { readonly line: number } | undefined;
}

export function CodeEditor({ prefab, spot }: CodeEditorProps): ReactElement {
  const session = useSession();

  const { id } = prefab;
  const isGenerated = prefab.popupDesign !== undefined;
  const code = (prefab.popupSource ?? viewPrefab(prefab.fields).beforeCreate).replace(
    /\r\n?/g,
    '\n',
  );

  const extensions = useMemo(() => {
    const completing = [
      { autocomplete: (context: CompletionContext) => completePopup(context, session.setDoc, id) },
    ];
    return [
      LINT,
      EditorState.readOnly.of(isGenerated),
      EditorState.languageData.of(() => completing),
    ];
  }, [session, id, isGenerated]);
  const { host, goTo } = useCodeView({
    label: 'Pop-up code',
    text: code,
    isCurrent: () => session.setDoc.find(id) === prefab,
    onType(text, startsStep) {
      if (startsStep) session.history.endGesture();
      const stored = storedFormOf(text);
      session.edit(
        'Change the pop-up',
        (draft) => setPopup(draft, id, stored, stored === text ? undefined : text),
        { gesture: `${id}/popup` },
      );
    },
    extensions,
    spot,
  });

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
