// The files that a save writes whole, beside those of the prefabs: the set's code, and what it shares through Git.
import { type CodeEdit, isPending, withCodeEdits } from '../../../document/code-edit';
import type { Edit } from '../../../document/doc';
import { isInConflict, rebaseCode, textInFile } from '../../../document/edits/code';
import type { Id } from '../../../document/records';
import { nodesOfComponent } from '../../../document/uses';
import { findingOfFile } from '../../../prefab/checks/file-problem';
import { isError } from '../../../prefab/checks/problem';
import { asObject, asText } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { objectsIn, prefabName } from '../../../prefab/fields';
import type { CodeFile } from '../../../set/files/code-files';
import type { SetAssets } from '../../../set/files/component-set';
import { escapedFor, PLAIN_UTF8 } from '../../../set/files/encodings';
import { usualLineEnd, withLineEndsOf } from '../../../set/files/line-ends';
import { baseName } from '../../../set/files/paths';
import type { Write } from '../../../set/files/set-source';
import type { Session } from '../../state/session';
import { problemsOfPart } from '../../state/set-problems';

export interface FileChange {
  readonly title: string;
  readonly write: Write;
  /** Why the file cannot be saved now. */
  readonly obstacle?: string;
  /** For a pop-up's design, which is saved only together with its prefab. */
  readonly prefabId?: Id;
  /** For the file of a component or global interaction. */
  readonly code?: CodeEdit;
  readonly revert: Edit<void>;
}

function whyCodeCannotBeSaved(
  session: Session,
  edit: CodeEdit,
  file: CodeFile | undefined,
): string | undefined {
  const { path, role, text, standsFor, built, problems } = edit;
  if (standsFor !== undefined && !file)
    return 'This set was opened without the file of this code. Export the set, or open its folder again and edit it there.';
  if (isInConflict(session.status.readAssets, edit))
    return 'It has also changed on disk. Close this list, and choose a version in the banner.';
  if (text !== null && !problems) return 'Its code is still being read.';
  const name = asText(asObject(built?.value).name);
  const error =
    problems?.map(findingOfFile).find(isError) ??
    (text === null ? undefined : problemsOfPart(session, role, name).find(isError));
  if (error) return `The vendor’s build would refuse it. ${error.message}`;
  if (file && text !== null && escapedFor(file.encoding, text) !== text)
    return `${path} is in ${file.encoding.name}, which lacks a character that you have typed. Take that out, or first save the file as UTF-8.`;
  const isGone =
    role === 'component' && file?.name !== undefined && !session.catalog.components.has(file.name);
  const [user] = isGone ? nodesOfComponent(session.doc.read, file.name ?? '') : [];
  return (
    user &&
    `The prefab ${quote(prefabName(session.doc.read.prefab(user.prefabId).fields))} still uses the component ${file?.name ?? ''}, so the vendor’s build would refuse the set.`
  );
}

export function codeChanges(session: Session): FileChange[] {
  const { readAssets } = session.status;
  const files = readAssets.codeFiles ?? [];
  return (session.doc.read.set().code ?? [])
    .filter((edit) => isPending(edit) && edit.text !== textInFile(readAssets, edit))
    .sort((a, b) => a.path.localeCompare(b.path))
    .map((edit) => {
      const { path, text } = edit;
      const file = files.find((each) => each.path === path);
      const lineEnd = usualLineEnd(
        file?.text ?? files.map((each) => each.text.slice(0, 200)).join(''),
      );
      return {
        title: baseName(path),
        write: {
          path,
          text: text === null ? null : withLineEndsOf(file?.text ?? '', lineEnd, text),
          expected: file?.text ?? null,
          encoding: file?.encoding ?? PLAIN_UTF8,
        },
        obstacle: whyCodeCannotBeSaved(session, edit, file),
        code: edit,
        revert: (draft) => rebaseCode(draft, readAssets, path, textInFile(readAssets, edit)),
      };
    });
}

/** A new component that a prefab uses, and whose file would not be saved with it. */
export function unsavedNewComponentOf(
  session: Session,
  prefabId: Id,
  leftOut: ReadonlySet<string>,
): string | undefined {
  const known = objectsIn(session.status.readAssets.components).map(({ name }) => name);
  return codeChanges(session)
    .filter(({ write, obstacle }) => obstacle !== undefined || leftOut.has(write.path))
    .map(({ code }) => asText(asObject(code?.built?.value).name))
    .find(
      (name) =>
        !known.includes(name) &&
        nodesOfComponent(session.doc.read, name).some((node) => node.prefabId === prefabId),
    );
}

/** The assets with these writes applied, for a set without a folder to read them from again. */
export function assetsAfter(assets: SetAssets, saved: readonly FileChange[]): SetAssets {
  const after = withCodeEdits(
    assets,
    saved.flatMap(({ code }) => code ?? []),
  );
  const codeFiles = after.codeFiles?.map((file) => {
    const { text, encoding } = saved.find(({ write }) => write.path === file.path)?.write ?? file;
    return { ...file, text: text ?? '', encoding };
  });
  return { ...after, codeFiles };
}
