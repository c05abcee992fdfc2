// The source of a set's prefabs, as its author saved it.
import { z } from 'zod';
import { normalizePath } from '../evaluate/resolve-import';
import type { SourceEntry } from '../evaluate/source-types';
import { encodingSchema } from './encodings';

export const writtenFileSchema = z.object({
  /** Relative to what was opened, like a prefab's `file`. */
  path: z.string(),
  /** With its own line ends. */
  text: z.string(),
  encoding: encodingSchema,
});

export const setSourceSchema = z.object({
  /** Where `prefabs/` is, such as `src/`. */
  folder: z.string(),
  /** The prefabs' files, all that they may import, and Prettier's settings. */
  files: z.array(writtenFileSchema).readonly(),
});

/** Null means that the file does not exist. `expected` is the old content, as the user was shown it. */
export const writeSchema = z.object({
  path: z.string(),
  text: z.string().nullable(),
  expected: z.string().nullable(),
  encoding: encodingSchema,
  /** Present if the new text is to be written in a different encoding. */
  newEncoding: encodingSchema.optional(),
});

export type WrittenFile = z.infer<typeof writtenFileSchema>;
export type SetSource = z.infer<typeof setSourceSchema>;
export type Write = z.infer<typeof writeSchema>;

/** Where the set's `package.json` is. Like `folder`, it ends in a slash unless it is empty. */
export const rootOf = ({ folder }: Pick<SetSource, 'folder'>): string =>
  folder.replace(/[^/]+\/$/, '');

export const isCodeFile = (path: string): boolean =>
  /\.[jt]sx?$/i.test(path) && !/\.d\.ts$/i.test(path);

export const isPrettierSettings = (path: string): boolean =>
  /(^|\/)(\.prettierrc|prettier\.config)(\.\w+)?$/.test(path);

/** Whether a save may write there: code in the source folder, except components, interactions and styles. */
export const isPrefabSource = (path: string, folder: string): boolean =>
  isCodeFile(path) &&
  path.startsWith(folder) &&
  !/^(components|interactions|styles)\/[^/]+$/i.test(path.slice(folder.length));

export const isCodeOfSet = (path: string, folder: string): boolean =>
  entriesAmong([path], folder).some(({ role }) => role === 'component' || role === 'interaction');

/** What each folder's files are, in the order in which the vendor's build reads them. */
const LAYOUT: readonly [pattern: RegExp, role: SourceEntry['role']][] = [
  [/^prefabs\/[^/]+\.jsx?$/i, 'prefab'],
  [/^prefabs\/[^/]+\.ts$/i, 'prefab'],
  [/^prefabs\/[^/]+\.tsx$/i, 'prefab'],
  [/^prefabs\/partials\/[^/]+$/i, 'partial'],
  [/^components\/[^/]+\.jsx?$/i, 'component'],
  [/^interactions\/[^/]+\.ts$/i, 'interaction'],
  [/^styles\/[^/]+\.ts$/i, 'style'],
];

/** The files that the build starts from. `folder` ends in a slash, unless it is empty. */
export function entriesAmong(paths: readonly string[], folder: string): SourceEntry[] {
  const own = paths.filter((path) => path.startsWith(folder) && isCodeFile(path)).sort();
  return LAYOUT.flatMap(([pattern, role]) =>
    own
      .filter((path) => pattern.test(path.slice(folder.length)))
      .map((path) => ({ path: normalizePath(path), role })),
  );
}

export const isPrefabEntry = ({ role }: SourceEntry): boolean =>
  role === 'prefab' || role === 'partial';

export function withWrites({ folder, files }: SetSource, writes: readonly Write[]): SetSource {
  const rest = files.filter(({ path }) => !writes.some((write) => write.path === path));
  const written = writes.flatMap(({ path, text, encoding }) =>
    text === null ? [] : [{ path, text, encoding }],
  );
  return { folder, files: [...rest, ...written] };
}
