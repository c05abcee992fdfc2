// Text with references in it, each shown as a chip that the caret steps over and a key deletes whole.
import { standardKeymap } from '@codemirror/commands';
import { Annotation, EditorState } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import { type MutableRefObject, type ReactElement, useEffect, useRef, useState } from 'react';
import type { OnChange } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { useSampleApp } from '../../../state/sample-app';
import { chipLabel } from './reference-choices';
import { MARKS, type Marks } from './text-parts';

class Chip extends WidgetType {
  constructor(readonly label: string) {
    super();
  }

  override eq(other: Chip): boolean {
    return other.label === this.label;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), {
      className: 'reference-chip',
      textContent: this.label,
      title: this.label,
    });
  }
}

function chips(labelAt: (mark: string) => string | undefined): ViewPlugin<object> {
  const matcher = new MatchDecorator({
    regexp: MARKS,
    decoration([mark]) {
      const label = labelAt(mark);
      return label === undefined ? null : Decoration.replace({ widget: new Chip(label) });
    },
  });
  return ViewPlugin.define(
    (view) => ({
      decorations: matcher.createDeco(view),
      update(update: ViewUpdate) {
        this.decorations = matcher.updateDeco(update, this.decorations);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
}

/** Marks a change that comes from the document, such as an undo. */
const fromOutside = Annotation.define<boolean>();

export interface ChipFieldProps {
  readonly label: string;
  /** The text, with one placeholder character for each reference. */
  readonly text: string;
  readonly marks: Marks;
  readonly isMultiline: boolean;
  readonly onChange: OnChange<string>;
  /** The field writes its current selection here. */
  readonly selection: MutableRefObject<readonly [from: number, to: number] | undefined>;
  /** Each new value focuses the field, with the caret at that position. */
  readonly focusAt: { readonly caret: number } | undefined;
}

export function ChipField(props: ChipFieldProps): ReactElement {
  const { label, text, focusAt } = props;
  const { history } = useSession();
  const app = useSampleApp();
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const latest = useRef({ ...props, app });
  latest.current = { ...props, app };

  useEffect(() => {
    const { marks, isMultiline, selection } = latest.current;
    const takesLines = isMultiline || latest.current.text.includes('\n');
    const created = new EditorView({
      parent: host.current ?? undefined,
      doc: latest.current.text,
      extensions: [
        chips((mark) => {
          const reference = marks.referenceAt(mark);
          return reference && chipLabel(latest.current.app, reference);
        }),
        keymap.of(standardKeymap),
        EditorView.lineWrapping,
        EditorState.lineSeparator.of('\n'),
        EditorState.changeFilter.of(
          (change) =>
            takesLines || change.newDoc.lines === 1 || change.annotation(fromOutside) === true,
        ),
        EditorView.contentAttributes.of({
          'aria-label': label,
          'aria-multiline': String(takesLines),
          tabindex: '0',
        }),
        EditorView.domEventHandlers({ blur: () => history.endGesture() }),
        EditorView.updateListener.of(({ state, docChanged, transactions }) => {
          if (transactions.length > 0)
            selection.current = [state.selection.main.from, state.selection.main.to];
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            latest.current.onChange(state.doc.toString(), true);
        }),
      ],
    });
    setView(created);
    return () => created.destroy();
  }, [label, history]);

  useEffect(() => {
    if (!view || view.state.doc.toString() === text) return;
    const anchor = Math.max(
      0,
      Math.min(text.length, view.state.selection.main.head + text.length - view.state.doc.length),
    );
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      selection: { anchor },
      annotations: fromOutside.of(true),
    });
  }, [view, text]);

  useEffect(() => {
    if (!view || !focusAt) return;
    view.focus();
    view.dispatch({ selection: { anchor: Math.min(focusAt.caret, view.state.doc.length) } });
  }, [view, focusAt]);

  return <div ref={host} className="input chip-field" />;
}
