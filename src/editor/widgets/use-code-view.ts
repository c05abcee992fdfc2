// A CodeMirror view of a text that the document holds.
import { Annotation, type ChangeSpec, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type RefObject, useCallback, useEffect, useRef, useState } from 'react';
import { CODE_EDITOR } from './code-setup';

/** A pause this long ends an undo step. */
const PAUSE_MS = 800;

const fromDocument = Annotation.define<boolean>();

/** The smallest change between two texts, so that the view keeps its scroll position. */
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

interface CodeViewSettings {
  readonly label: string;
  readonly text: string;
  /** Whether `text` still matches the document, which may have changed since the render. */
  readonly isCurrent: () => boolean;
  readonly onType: (text: string, startsStep: boolean) => void;
  /** Passing a different value recreates the view. */
  readonly extensions: Extension;
  /** A line to go to. */
  readonly spot: { readonly line: number } | undefined;
}

export interface CodeView {
  readonly host: RefObject<HTMLDivElement>;
  readonly view: EditorView | undefined;
  readonly goTo: (offset: number) => void;
}

export const lineOf = (
  { state: { doc } }: EditorView,
  number: number,
): { from: number; to: number; text: string } => doc.line(Math.max(1, Math.min(number, doc.lines)));

export function useCodeView(settings: CodeViewSettings): CodeView {
  const { label, text, extensions, spot } = settings;
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const latest = useRef(settings);
  latest.current = settings;

  useEffect(() => {
    let lastTyped = 0;
    const created = new EditorView({
      parent: host.current ?? undefined,
      doc: latest.current.text,
      extensions: [
        extensions,
        CODE_EDITOR,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (!docChanged || transactions.some((each) => each.annotation(fromDocument))) return;
          latest.current.onType(state.doc.toString(), Date.now() - lastTyped > PAUSE_MS);
          lastTyped = Date.now();
        }),
      ],
    });
    setView(created);
    return () => created.destroy();
  }, [label, extensions]);

  useEffect(() => {
    const shown = view?.state.doc.toString();
    if (!view || shown === undefined || shown === text || !latest.current.isCurrent()) return;
    const changes = changeBetween(shown, text);
    view.dispatch({
      changes,
      selection: { anchor: changes.from + changes.insert.length },
      scrollIntoView: true,
      annotations: fromDocument.of(true),
    });
  });

  const goTo = useCallback(
    (anchor: number) => {
      view?.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      });
      view?.focus();
    },
    [view],
  );
  useEffect(() => {
    if (view && spot) goTo(lineOf(view, spot.line).from);
  }, [view, spot, goTo]);
  return { host, view, goTo };
}
