import { z } from 'zod';
import { fileProblemSchema } from '../prefab/checks/file-problem';
import { jsonObjectSchema, jsonSchema } from '../prefab/common/json';
import type { NodeFields, PrefabFields } from '../prefab/views';
import { sampleAppSchema } from '../sample-app/sample-app';
import { codeEditSchema } from './code-edit';
import { popupDesignSchema } from './popup-design';
import { testPageSchema } from './test-page';

export type Id = string;

/** A document has one set record, whose children are its prefabs. */
export const SET_ID = 'set';

const children = z.array(z.string()).readonly();

const content = {
  id: z.string(),
  /** What the author wrote. The child list is left empty, only to hold its place among the keys. */
  fields: jsonObjectSchema,
  /** An entry that is not even an object, kept so that it is written back. */
  stray: z.object({ value: jsonSchema }).optional(),
  children,
};

/** How the canvas shows this set. None of it is exported. */
const canvasSettings = z.object({
  /** Theme colours that differ from the default, by name. */
  colors: z.record(z.string(), z.string()),
  allowsNetwork: z.boolean(),
  packageUrl: z.string(),
  /** Whether `prefab-editor` may install this set's npm packages. */
  allowsPackages: z.boolean().optional(),
  /** The scripts and style sheets that its pages load: paths from its folder, or web addresses. */
  pageFiles: z.array(z.string()).readonly().optional(),
});

export type CanvasSettings = z.infer<typeof canvasSettings>;

export const DEFAULT_CANVAS: CanvasSettings = {
  colors: {},
  allowsNetwork: false,
  packageUrl: 'https://esm.sh/',
};

/** A path from the linked folder, or one of the sets in this browser. */
export const baseChoiceSchema = z
  .object({ path: z.string().min(1) })
  .or(z.object({ name: z.string(), setId: z.string().optional() }));
export type BaseChoice = z.infer<typeof baseChoiceSchema>;

const setRecord = z.object({
  kind: z.literal('set'),
  id: z.string(),
  name: z.string(),
  fileProblems: z.array(fileProblemSchema).readonly(),
  mutedRules: z.array(z.string()).readonly(),
  canvas: canvasSettings,
  /** Absent until the user edits it. */
  sampleApp: sampleAppSchema.optional(),
  /** The set that this one is tried on top of. */
  base: baseChoiceSchema.optional(),
  testPages: z.array(testPageSchema).readonly().optional(),
  /** The files of components and global interactions that have been edited. */
  code: z.array(codeEditSchema).readonly().optional(),
  children,
});
const prefabRecord = z.object({
  kind: z.literal('prefab'),
  isPartial: z.boolean(),
  file: z.string().optional(),
  popupSource: z.string().optional(),
  /** While a design is present, `beforeCreate` is generated from it. */
  popupDesign: popupDesignSchema.optional(),
  ...content,
});
const nodeRecord = z.object({
  kind: z.literal('node'),
  prefabId: z.string(),
  /** A node's id, or the prefab's for a root node. */
  parentId: z.string(),
  ...content,
});

export const recordSchema = z.discriminatedUnion('kind', [setRecord, prefabRecord, nodeRecord]);

export type SetRecord = Readonly<z.infer<typeof setRecord>>;
type WithFields<Parsed, Own> = Readonly<Omit<Parsed, 'fields'> & { fields: Own }>;
export type PrefabRecord = WithFields<z.infer<typeof prefabRecord>, PrefabFields>;
export type NodeRecord = WithFields<z.infer<typeof nodeRecord>, NodeFields>;
export type DocRecord = SetRecord | PrefabRecord | NodeRecord;

/** One record's change. A side is `undefined` where the record does not exist. */
export interface Patch {
  readonly id: Id;
  readonly before: DocRecord | undefined;
  readonly after: DocRecord | undefined;
}

/** A position among the children of a node or prefab. */
export interface Place {
  readonly parentId: Id;
  readonly index: number;
}

export function changesTree({ before, after }: Patch): boolean {
  return before?.children !== after?.children;
}

/** The prefabs that patches touch, themselves or through their nodes. Each may come more than once. */
export function prefabIdsIn(patches: readonly Patch[]): Id[] {
  return patches.flatMap(({ id, before, after = before }) =>
    after?.kind === 'node' ? [after.prefabId] : after?.kind === 'prefab' ? [id] : [],
  );
}
