import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const HANG = 4;

/** The panel is narrower than most code. What does not fit goes on below, further in than its line starts. */
export const WRAPPING: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(['doc'], ({ doc, tabSize }) =>
    Decoration.set(
      Array.from({ length: doc.lines }, (_, index) => {
        const { from, text } = doc.line(index + 1);
        const indent = text.replaceAll('\t', ' '.repeat(tabSize)).search(/\S|$/) + HANG;
        return Decoration.line({
          attributes: { style: `padding-left: calc(${indent}ch + 6px); text-indent: -${indent}ch` },
        }).range(from);
      }),
    ),
  ),
];
