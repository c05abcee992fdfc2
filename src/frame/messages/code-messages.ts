// The code that a canvas or Play frame runs, and what goes wrong in it.
import { z } from 'zod';
import { jsonObjectSchema } from '../../prefab/common/json';
import { startLinesSchema } from '../../set/evaluate/source-types';
import { codeRoleSchema } from '../../set/files/code-files';
import { buildSchema } from '../../set/files/packages';

/** A component or global interaction, with its place in its file if the set has that. */
const sourcedSchema = z.object({
  template: jsonObjectSchema,
  file: z.object({ path: z.string(), starts: startLinesSchema }).optional(),
});

/** A script or style sheet of the page. If it has no `text`, it is loaded from the address in `name`. */
const pagePartSchema = z.object({
  name: z.string(),
  isStyle: z.boolean(),
  text: z.string().optional(),
  /** Why the file could not be read. */
  failure: z.string().optional(),
});

export const faultSchema = z.object({
  /** The name of the component or global interaction. Empty if the set's code is not to blame. */
  name: z.string(),
  role: codeRoleSchema,
  path: z.string().optional(),
  /** Without a path, the line counts from the start of this part. */
  part: z.string().optional(),
  line: z.int().min(1).optional(),
  message: z.string().max(2000),
  lacksGlobal: z.boolean().optional(),
  /** Whether an earlier version of the code is drawn instead. */
  keepsLastGood: z.boolean().optional(),
});

export const pageSetupSchema = z.object({
  /** In the order in which they load, the set's bundle among them. */
  parts: z.array(pagePartSchema).readonly(),
  /** The address of the module service. Null while the network is off. */
  packageUrl: z.string().nullable(),
});

export const toCodeSchemas = [
  z.object({
    type: z.literal('define'),
    /** Only the components that are new or have changed. */
    components: z.array(sourcedSchema),
    removed: z.array(z.string()),
    interactions: z.array(sourcedSchema),
  }),
  z.object({
    type: z.literal('packages'),
    key: z.string(),
    build: buildSchema,
    canInstall: z.boolean(),
  }),
  /** Code that will probably be needed. The frame compiles it, and does not run it. */
  z.object({
    type: z.literal('prepareCode'),
    components: z.array(jsonObjectSchema),
    popup: z.string().optional(),
  }),
] as const;

export const troublesSchema = z.object({
  type: z.literal('troubles'),
  faults: z.array(faultSchema),
  /** The components on screen that are waiting for their packages, or have failed to get them. */
  waiting: z.array(z.string()),
});

export type SourcedTemplate = z.infer<typeof sourcedSchema>;
export type PagePart = z.infer<typeof pagePartSchema>;
export type PageSetup = z.infer<typeof pageSetupSchema>;
export type CodeFault = z.infer<typeof faultSchema>;
export type Define = z.infer<(typeof toCodeSchemas)[0]>;
export type PackageSupply = z.infer<(typeof toCodeSchemas)[1]>;
export type CodeToPrepare = z.infer<(typeof toCodeSchemas)[2]>;
export type Troubles = Omit<z.infer<typeof troublesSchema>, 'type'>;

/** As in "src/components/tab.js, line 12". */
export function placeOfFault({ path, part, line }: CodeFault): string {
  if (line === undefined) return path ?? '';
  return path === undefined ? `line ${line} of its ${part ?? 'code'}` : `${path}, line ${line}`;
}
