import { useFrameTroubles } from '../packages/frame-troubles';
import type { CompletionContext } from '@codemirror/autocomplete';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { editAt, isPending } from '../../../document/code-edit';
import { setCodeText } from '../../../document/edits/code';
import { quote } from '../../../prefab/common/quoting';
import { Notice } from '../../../ui/Notice';
import { showToast } from '../../state/feedback';
import { useSession } from '../../state/hooks';
import { runIn } from '../../state/mode';
import { useMode } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { lineOf, useCodeView } from '../../widgets/use-code-view';
import { completeComponent } from './complete-code';
import { type EditableFile, editableFilesOf, textOfFile } from './editable-files';
import { type Mark, marksOf } from './marks';
import { WRAPPING } from './wrapping';

const UNDO_LABEL_PREFIX = 'Edit the code of ';

/**
 * Undo keys in the code use the set's history, also on a page or in Play. They undo only code edits, so
 * that one press too many does no harm.
 */
function undoKeys({ history }: Session): Extension {
  const undoOrRedo = (way: 'undo' | 'redo') => (): boolean => {
    const label = history[`${way}Label`];
    if (label?.startsWith(UNDO_LABEL_PREFIX)) history[way]();
    else if (label)
      showToast(`${quote(label)} is next to ${way}, and is no code. Use the top bar for that.`);
    return true;
  };
  return keymap.of([
    { key: 'Mod-z', run: undoOrRedo('undo'), stopPropagation: true },
    { key: 'Mod-Shift-z', run: undoOrRedo('redo'), stopPropagation: true },
    { key: 'Mod-y', run: undoOrRedo('redo'), stopPropagation: true },
  ]);
}

const MAX_LISTED = 2;

interface FileEditorProps {
  readonly file: EditableFile;
  readonly spot: { readonly line: number } | undefined;
}

export function FileEditor({ file, spot }: FileEditorProps): ReactElement {
  const session = useSession();
  const { path, role } = file;
  const text = textOfFile(session, file);
  const extensions = useMemo(() => {
    const nameNow = (): string =>
      editableFilesOf(session).find((each) => each.path === path)?.name ?? '';
    const completing = [
      {
        autocomplete: (context: CompletionContext) =>
          completeComponent(context, session, nameNow()),
      },
    ];
    return [
      undoKeys(session),
      WRAPPING,
      role === 'component' ? EditorState.languageData.of(() => completing) : [],
    ];
  }, [session, path, role]);
  const { host, view, goTo } = useCodeView({
    label: 'Code',
    text,
    isCurrent: () => textOfFile(session, file) === text,
    onType(typed, startsStep) {
      if (startsStep) session.history.endGesture();
      session.edit(UNDO_LABEL_PREFIX + file.name, (draft) => setCodeText(draft, file, typed), {
        gesture: path,
      });
    },
    extensions,
    spot,
  });

  const frame = useMode(runIn) ? 'play' : 'canvas';
  const { faults } = useFrameTroubles((troubles) => troubles[frame]);
  const edit = editAt(session.doc.read.set().code, path);
  // Keep the marks while new text waits to be read, so that they do not flicker.
  const [marks, setMarks] = useState<readonly Mark[]>([]);
  const latest = edit && isPending(edit) && !edit.problems ? marks : marksOf(session, file, faults);
  if (JSON.stringify(latest) !== JSON.stringify(marks)) setMarks(latest);
  useEffect(() => {
    if (!view) return;
    const diagnostics = marks.flatMap(({ line, message, severity }) => {
      if (line === undefined) return [];
      const { from, to, text: own } = lineOf(view, line);
      return [{ from: from + Math.max(0, own.search(/\S/)), to, message, severity }];
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [view, marks]);

  return (
    <div className="code-editor">
      <div ref={host} className="code-host" />
      {marks
        .filter(({ isThrown }) => !isThrown)
        .slice(0, MAX_LISTED)
        .map(({ line, message, severity }, index) => (
          <Notice key={index} tone={severity}>
            {line !== undefined && (
              <>
                <button
                  type="button"
                  className="link"
                  onClick={() => view && goTo(lineOf(view, line).from)}
                >
                  Line {line}
                </button>
                :{' '}
              </>
            )}
            {message}
          </Notice>
        ))}
    </div>
  );
}
