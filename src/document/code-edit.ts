// Edits to the files of components and global interactions, and the set's assets with those edits applied.
import { z } from 'zod';
import { type FileProblem, fileProblemSchema } from '../prefab/checks/file-problem';
import { asObject, asText, jsonSchema } from '../prefab/common/json';
import { startLinesSchema } from '../set/evaluate/source-types';
import { codeRoleSchema, listOf } from '../set/files/code-files';
import type { SetAssets } from '../set/files/component-set';
import { PLAIN_UTF8 } from '../set/files/encodings';

/** Texts have plain line ends, and null stands for no file. */
export const codeEditSchema = z.object({
  path: z.string(),
  role: codeRoleSchema,
  text: z.string().nullable(),
  /** The text when the editor and the file last agreed. */
  original: z.string().nullable(),
  /** In a set without source files: the name of the component or interaction that the text was made from. */
  standsFor: z.string().optional(),
  /** The result of the last text that could be read. */
  built: z.object({ value: jsonSchema, starts: startLinesSchema }).optional(),
  /** The problems of `text`. Absent until that has been read. */
  problems: z.array(fileProblemSchema).readonly().optional(),
});

export type CodeEdit = Readonly<z.infer<typeof codeEditSchema>>;

/** An edit stays in the document when it is saved, so that undo can still reach it. */
export const isPending = ({ text, original }: CodeEdit): boolean => text !== original;

export const editAt = (
  edits: readonly CodeEdit[] | undefined,
  path: string,
): CodeEdit | undefined => edits?.find((edit) => edit.path === path);

export const withEdit = (edits: readonly CodeEdit[] = [], edit: CodeEdit): CodeEdit[] => [
  ...edits.filter(({ path }) => path !== edit.path),
  edit,
];

/** The edit with the text, and its read result, of another version. */
export const withTextOf = (
  edit: CodeEdit,
  { text, built, problems }: Pick<CodeEdit, 'text' | 'built' | 'problems'>,
): CodeEdit =>
  text === edit.original
    ? { ...edit, text, built: undefined, problems: undefined }
    : { ...edit, text, built, problems };

/** The files whose text differs between two lists, each with its text in the second. */
export function changedTexts(
  from: readonly CodeEdit[] = [],
  to: readonly CodeEdit[] = [],
): CodeEdit[] {
  const gone = from
    .filter(({ path }) => !editAt(to, path))
    .map((edit) => withTextOf(edit, { text: edit.original }));
  return [...to, ...gone].filter((edit) => {
    const before = editAt(from, edit.path);
    return edit.text !== (before ? before.text : edit.original);
  });
}

function withOneEdit(
  assets: SetAssets,
  { path, role, text, standsFor, built }: CodeEdit,
): SetAssets {
  if (text !== null && !built) return assets;
  const files = assets.codeFiles ?? [];
  const file = files.find((each) => each.path === path);
  const items = assets[listOf(role)] ?? [];
  const oldName = file?.name ?? standsFor;
  const at = items.findIndex((item) => oldName !== undefined && asObject(item).name === oldName);
  const now = text !== null && built ? [built] : [];
  return {
    ...assets,
    [listOf(role)]: items.toSpliced(
      at < 0 ? items.length : at,
      1,
      ...now.map(({ value }) => value),
    ),
    codeFiles: [
      ...files.filter((each) => each !== file),
      // The edit holds the text. It is left out here, so that a key press does not change the assets.
      ...now.map(({ value, starts }) => ({
        path,
        role,
        text: '',
        encoding: PLAIN_UTF8,
        name: asText(asObject(value).name),
        starts,
      })),
    ],
  };
}

export const withCodeEdits = (assets: SetAssets, edits: readonly CodeEdit[] = []): SetAssets =>
  edits.filter(isPending).reduce(withOneEdit, assets);

/** Whether two lists of edits have the same effect on any assets. */
export function haveSameEffect(
  one: readonly CodeEdit[] = [],
  other: readonly CodeEdit[] = [],
): boolean {
  const effectsOf = (edits: readonly CodeEdit[]): unknown[] =>
    edits
      .filter(isPending)
      .map(({ path, text, built }) => (text === null ? path : built))
      .filter(Boolean);
  const [first, second] = [effectsOf(one), effectsOf(other)];
  return first.length === second.length && first.every((effect) => second.includes(effect));
}

/** An edited file has the problems of its edited text. */
export function withEditsProblems(
  asRead: readonly FileProblem[],
  code: readonly CodeEdit[] = [],
): FileProblem[] {
  const edits = code.filter(isPending);
  return [
    ...asRead.filter(({ file }) => !editAt(edits, file)),
    ...edits.flatMap(({ problems = [] }) => problems),
  ];
}
