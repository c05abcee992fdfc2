// What passes between the editor and the local server. Each side parses what it gets.
import { z } from 'zod';
import { fileProblemSchema } from '../prefab/checks/file-problem';
import { jsonSchema } from '../prefab/common/json';
import { assetsSchema, sharedFilesSchema } from './files/component-set';
import { buildSchema, jobSchema, pageFileSchema } from './files/packages';
import { setSourceSchema, writeSchema } from './files/set-source';

export const DEFAULT_SERVE_PORT = 5002;
export const DEFAULT_SERVE_HOST = 'localhost';

const texts = z.array(z.string());
const nothing = z.object({});

/** The folder as it is now. Hashes tell what must be fetched. */
const folderSchema = z.object({
  /** Stays the same for the same location on disk. */
  id: z.string(),
  name: z.string(),
  version: z.number(),
  /** Where `prefabs/` is, such as `src/`. Null for a bundle, which cannot be saved to. */
  sourceFolder: z.string().nullable(),
  /** Increases with any change to the source of prefabs, even to a comment. */
  sourceVersion: z.number(),
  /** A key is the prefab's file or, in a bundle, that and its name. */
  prefabs: z.array(z.object({ key: z.string(), hash: z.string(), popupHash: z.string() })),
  /** The files in `prefabs/`, whether they could be read or not. */
  paths: texts,
  assetsHash: z.string(),
  fileProblems: z.array(fileProblemSchema).readonly(),
  hasOwnBuild: z.boolean().optional(),
  shared: sharedFilesSchema.optional(),
  /** Why the folder could not be read this time. The other fields then keep their last values. */
  failure: z.string().optional(),
});

const entrySchema = z.object({
  key: z.string(),
  hash: z.string(),
  popupHash: z.string(),
  prefab: jsonSchema,
  isPartial: z.boolean(),
  file: z.string().optional(),
  popupSource: z.string().optional(),
});

const progressSchema = z.object({ done: z.number(), total: z.number(), file: z.string() });

/** A request that accepts this gets its answer as `packJson` writes it. */
export const PACKED_JSON = 'application/vnd.prefab-editor.packed+json';

export const ROUTES = {
  /** Which folder is linked. Unlike the other routes about it, this does not wait until it has been read. */
  link: {
    request: nothing,
    response: z.object({
      folder: folderSchema.pick({ id: true, name: true }).nullable(),
      basePath: z.string().optional(),
      /** Present while the folder is read for the first time. */
      progress: progressSchema.optional(),
    }),
  },
  /** The linked folder's whole set. */
  start: {
    request: nothing,
    response: z.object({
      entries: z.array(entrySchema),
      assets: assetsSchema,
      assetsHash: z.string(),
      fileProblems: folderSchema.shape.fileProblems,
    }),
  },
  /** With `after`, it waits until the folder has a later version. */
  folder: {
    request: z.object({ after: z.number().optional() }),
    response: z.object({
      folder: folderSchema.nullable(),
      /** The path given with `--base`, relative to the linked folder. */
      basePath: z.string().optional(),
    }),
  },
  /** Reads a base set, by its path from the linked folder. With `after`, it waits for another version. */
  base: {
    request: z.object({ path: z.string().min(1), after: z.number().optional() }),
    response: z.object({
      version: z.number(),
      /** Absent if the version still equals `after`, or the set cannot be read. */
      set: z
        .object({
          name: z.string(),
          prefabs: z.array(entrySchema.pick({ prefab: true, isPartial: true })),
          assets: assetsSchema,
        })
        .optional(),
      failure: z.string().optional(),
    }),
  },
  read: {
    request: z.object({ keys: texts, withAssets: z.boolean() }),
    response: z.object({ entries: z.array(entrySchema), assets: assetsSchema.optional() }),
  },
  source: {
    request: nothing,
    response: z.object({ source: setSourceSchema, sourceVersion: z.number() }),
  },
  /** Refused unless the source is still the version that the writes were proved on. */
  save: {
    request: z.object({ writes: z.array(writeSchema).readonly(), sourceVersion: z.number() }),
    response: z.object({ folder: folderSchema, backupFolder: z.string().optional() }),
  },
  /** Carries out the fix of one of the folder's file problems. */
  fixFile: {
    request: fileProblemSchema.pick({ file: true, line: true, message: true }),
    response: z.object({ backupFolder: z.string().optional() }),
  },
  /** Opens a file of the source in the user's own editor. */
  open: { request: z.object({ path: z.string(), line: z.int().min(1) }), response: nothing },
  /** A job's build, cached if possible. With `after`, it waits until the status text differs from that. */
  packages: {
    request: z.object({
      job: jobSchema,
      mayInstall: z.boolean(),
      /** Where the registry lacks a pinned version, its latest patch is installed. */
      takesStandIn: z.boolean().optional(),
      after: z.string().optional(),
    }),
    response: buildSchema,
  },
  /** Reads scripts and style sheets in the linked folder. With `after`, it waits for another stamp. */
  pageFiles: {
    request: z.object({ paths: texts.readonly(), after: z.string().optional() }),
    response: z.object({
      stamp: z.string(),
      /** Absent if the stamp still equals `after`. */
      files: z.array(pageFileSchema).optional(),
    }),
  },
  /** Starts serving a bundle on a port, or stops if the port is null. */
  serve: {
    request: z.object({
      port: z.int().min(0).max(65_535).nullable(),
      host: z.string().min(1).optional(),
      /** The paths of the files that HTTPS needs. */
      tls: z.object({ key: z.string(), cert: z.string() }).optional(),
    }),
    response: z.object({ url: z.string().nullable() }),
  },
  /** Each file is a list of pieces. Only the pieces that the server does not have yet are sent. */
  bundle: {
    request: z.object({
      files: z.record(z.string(), texts),
      pieces: z.record(z.string(), z.string()),
    }),
    response: nothing,
  },
};

export const failureSchema = z.object({ message: z.string() });

export type Route = keyof typeof ROUTES;
export type RequestOf<Name extends Route> = z.infer<(typeof ROUTES)[Name]['request']>;
export type ResponseOf<Name extends Route> = z.infer<(typeof ROUTES)[Name]['response']>;
export type FolderState = z.infer<typeof folderSchema>;
export type Progress = z.infer<typeof progressSchema>;
export type DiskEntry = z.infer<typeof entrySchema>;

/** The message is fit to show. `status` is HTTP's. */
export class ServerError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}
