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

/** Null deletes it. What its last good text gave stays until the new one has been read. */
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

/** Ignored if the text has changed meanwhile. */
export function noteReading(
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

/** Whether the file and the editor have each changed it in their own way. */
export function isInConflict(assets: SetAssets, edit: CodeEdit): boolean {
  const theirs = textInFile(assets, edit);
  return isPending(edit) && theirs !== edit.original && theirs !== edit.text;
}

/** Takes over what only a file has changed, and notes what has been saved. */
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
