import { z } from 'zod';
import type { FileProblem } from '../../prefab/checks/file-problem';
import { jsonSchema } from '../../prefab/common/json';
import type { PrefabEntry } from '../../prefab/fields';
import type { Origin } from '../evaluate/source-types';
import { codeFileSchema } from './code-files';
import type { LegacyEncoding } from './encodings';
import { bundleEntrySchema, pageFileSchema } from './packages';
import { type SetSource, writeSchema } from './set-source';

/** The parts of a set beside its prefabs, as they were read. */
export const assetsSchema = z.object({
  /** Null for prefabs that were opened without their set. */
  components: z.array(jsonSchema).nullable(),
  interactions: z.array(jsonSchema),
  styles: z.array(jsonSchema),
  /** The text of `bundle.js`. */
  script: z.string().nullable(),
  /** For a bundle of version 25, which has each node's `hash` before its `descendants`. */
  hasHashFirst: z.boolean().optional(),
  /** Present for a set that was read from its source folder. */
  codeFiles: z.array(codeFileSchema).optional(),
  /** The source of the set's `bundle.js`, if the set came without that file. */
  entry: bundleEntrySchema.optional(),
  /** The local files among the scripts and style sheets of its pages. */
  pageFiles: z.array(pageFileSchema).optional(),
});

export type SetAssets = z.infer<typeof assetsSchema>;

/** The assets of a new set. */
export const NO_ASSETS: SetAssets = { components: [], interactions: [], styles: [], script: null };

export const sharedFilesSchema = z.object({
  /** Relative to what was opened, with a final slash. */
  folder: z.string(),
  /** Paths are relative to `folder`. A file that cannot be read as text has a `failure`. */
  files: z
    .array(
      z.object({
        path: z.string(),
        text: z.string(),
        encoding: writeSchema.shape.encoding.optional(),
        failure: z.string().optional(),
      }),
    )
    .readonly(),
});

export type SharedFiles = z.infer<typeof sharedFilesSchema>;
export type SharedFile = SharedFiles['files'][number];

export interface ComponentSet {
  readonly name: string;
  readonly prefabs: readonly PrefabEntry[];
  readonly fileProblems: readonly FileProblem[];
  readonly assets: SetAssets;
  /** Present for a set that was read from its source folder. */
  readonly source?: SetSource;
  /** Present for a set that was read from source. In the order of its assets. */
  readonly origins?: readonly Origin[];
  /** Present for a set that was read from a folder. */
  readonly shared?: SharedFiles;
  /** Whether the set has the vendor's build installed, which can check its types. */
  readonly hasOwnBuild?: boolean;
}

/** A file that the user gave us. It is read only if the set needs it. */
export interface InputFile {
  /** With forward slashes. */
  readonly path: string;
  readonly size: number;
  /** The encoding that the user chose, which applies if the file is not Unicode. */
  readonly encoding?: LegacyEncoding;
  read(): Promise<Uint8Array>;
}

export function fileOf(path: string, content: Uint8Array): InputFile {
  return { path, size: content.length, read: () => Promise.resolve(content) };
}

/** Input that cannot be used. The message names the file and the cause, and is fit to show. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  readonly line: number | undefined;

  constructor(
    file: string,
    readonly reason: string,
    { line, column }: { line?: number; column?: number } = {},
  ) {
    const place = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean);
    super(`${place.join(', ')}: ${reason}`);
    this.line = line;
  }
}

export const BUNDLE_FILES = {
  prefabs: 'prefabs.json',
  pages: 'pagePrefabs.json',
  partials: 'partials.json',
  components: 'templates.json',
  interactions: 'interactions.json',
  styles: 'styles.json',
  script: 'bundle.js',
};
