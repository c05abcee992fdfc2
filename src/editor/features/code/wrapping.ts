import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const HANGING_INDENT = 4;

/** Wraps long lines with a hanging indent, since the panel is narrower than most code. */
export const WRAPPING: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(['doc'], ({ doc, tabSize }) =>
    Decoration.set(
      Array.from({ length: doc.lines }, (_, index) => {
        const { from, text } = doc.line(index + 1);
        const indent = text.replaceAll('\t', ' '.repeat(tabSize)).search(/\S|$/) + HANGING_INDENT;
        return Decoration.line({
          attributes: { style: `padding-left: calc(${indent}ch + 6px); text-indent: -${indent}ch` },
        }).range(from);
      }),
    ),
  ),
];
