// Editing the file of a component or global interaction, and keeping that in step with the file itself.
import type { SetAssets } from '../../set/files/component-set';
import { withPlainLineEnds } from '../../set/files/line-ends';
import { type CodeEdit, editAt, isPending, withEdit, withTextOf } from '../code-edit';
import type { Draft } from '../doc';

/** A file as it is before any edit. */
export type UneditedCode = Pick<CodeEdit, 'path' | 'role' | 'original' | 'standsFor'>;

export function putCodeEdit(draft: Draft, edit: CodeEdit): void {
  draft.put({ ...draft.set(), code: withEdit(draft.set().code, edit) });
}

/** Null deletes the file. The result of the last good text is kept until the new text has been read. */
export function setCodeText(draft: Draft, file: UneditedCode, text: string | null): void {
  const { path, role, original, standsFor } = file;
  const edit = editAt(draft.set().code, path) ?? {
    path,
    role,
    original,
    standsFor,
    text: original,
  };
  if (edit.text !== text) putCodeEdit(draft, withTextOf(edit, { text, built: edit.built }));
}

/** Stores the result of reading an edit's text. Ignored if the text has changed meanwhile. */
export function recordReadResult(
  draft: Draft,
  { path, text }: CodeEdit,
  { built, problems }: Pick<CodeEdit, 'built' | 'problems'>,
): void {
  const edit = editAt(draft.set().code, path);
  if (edit?.text === text)
    putCodeEdit(draft, withTextOf(edit, { text, built: built ?? edit.built, problems }));
}

/** What the set's own file holds now. */
export function textInFile(
  { codeFiles }: SetAssets,
  { path, original, standsFor }: UneditedCode,
): string | null {
  const file = codeFiles?.find((each) => each.path === path);
  if (file) return withPlainLineEnds(file.text);
  return standsFor === undefined ? null : original;
}

/** Whether the file on disk and the editor's text have both changed, and differ. */
export function isInConflict(assets: SetAssets, edit: CodeEdit): boolean {
  const theirs = textInFile(assets, edit);
  return isPending(edit) && theirs !== edit.original && theirs !== edit.text;
}

/** Takes over changes that were made only on disk, and marks saved edits as saved. */
export function followFiles(draft: Draft, assets: SetAssets): void {
  for (const edit of draft.set().code ?? []) {
    const text = textInFile(assets, edit);
    if (text !== edit.original && !isInConflict(assets, edit))
      putCodeEdit(draft, withTextOf({ ...edit, original: text }, { text }));
  }
}

/** Ends a conflict: `text` is from now on an edit of the file as it is. */
export function rebaseCode(
  draft: Draft,
  assets: SetAssets,
  path: string,
  text: string | null,
): void {
  const edit = editAt(draft.set().code, path);
  if (edit)
    putCodeEdit(
      draft,
      withTextOf({ ...edit, original: textInFile(assets, edit) }, { text, built: edit.built }),
    );
}
