// A test page as it is stored: the builder's actions, not their results. That keeps it small, and lets it be
// replayed on prefabs that have changed.
import { z } from 'zod';
import { jsonObjectSchema, jsonSchema } from '../prefab/common/json';
import { stagedSchema } from '../sample-app/sample-app';

const answerSchema = z.object({
  kind: z.enum(['pick', 'unpick', 'type', 'switch', 'press']),
  /** The control's label. */
  control: z.string(),
  /** Which of the controls with that label, if not the first. */
  nth: z.int().min(2).optional(),
  /** For a pick, the choice's label. */
  value: z.string().or(z.boolean()).optional(),
});

/** What a builder did in a pop-up, in order. */
export const answersSchema = z.array(answerSchema).readonly();

export const formAroundSchema = z.object({
  /** The prefab that the form came from. */
  name: z.string(),
  /** Absent for a form that the sample app only simulates. */
  actionId: z.string().optional(),
});

const dropSchema = z.object({
  /** The ids of its nodes start with this and a dot. */
  id: z.string().regex(/^\w+$/),
  prefab: z.string(),
  isPartial: z.boolean().optional(),
  /** The drop keeps using the starter set's prefab, whichever base the set gets later. */
  isFromStarter: z.boolean().optional(),
  /** The model and the form that were around it. */
  modelId: z.string().optional(),
  form: formAroundSchema.optional(),
  answers: answersSchema.optional(),
});

const placementSchema = z.object({
  /** A drop's id stands for all of its outermost nodes. */
  node: z.string(),
  /** The parent node. If absent, the page itself. */
  in: z.string().optional(),
  /** The previous sibling. If absent, the node comes first. */
  after: z.string().optional(),
});

const nodeChangesSchema = z.object({
  node: z.string(),
  /** By option key. */
  values: jsonObjectSchema.optional(),
  /** Whole options that were added, by key. Null for one that was removed. */
  options: jsonObjectSchema.optional(),
  /** The node's other keys, such as `style`. Null for one that was removed. */
  fields: jsonObjectSchema.optional(),
});

const listOf = <Item extends z.ZodType>(
  item: Item,
): z.ZodOptional<z.ZodReadonly<z.ZodArray<Item>>> => z.array(item).readonly().optional();

export const recipeSchema = z.object({
  /** In the order in which they were made, since a pop-up can build on an earlier drop's result. */
  drops: listOf(dropSchema),
  /** Nodes that belong to no drop, such as a child from a template. */
  added: listOf(z.object({ id: z.string().regex(/^\w+$/), fields: jsonObjectSchema })),
  places: listOf(placementSchema),
  removed: listOf(z.string()),
  changes: listOf(nodeChangesSchema),
  /** The builder's own wiring. It names a dropped node as `#` and the node's id. */
  interactions: listOf(jsonObjectSchema),
  variables: listOf(jsonObjectSchema),
  actions: listOf(jsonObjectSchema),
  /** The drops' interactions, variables and actions that the builder took away. */
  unwired: listOf(jsonObjectSchema),
});

export const testPageSchema = z.object({
  id: z.string(),
  name: z.string(),
  recipe: recipeSchema,
  /** The id of the sample page that shows it in Play. */
  shownOn: z.string().optional(),
  /** The file that it was last read from, and the hash of its text then. */
  file: z.string().optional(),
  readAs: z.string().optional(),
});

/** The result of a drop. It can be made again, so it is kept in the browser only. */
export const dropResultSchema = z.object({
  prefab: jsonSchema,
  staged: stagedSchema,
  /** The names of the prefabs that its pop-up cloned. */
  cloned: z.array(z.string()).readonly(),
  /** A fingerprint of everything that the result was made from, to detect when it is stale. */
  stamp: z.string(),
  /** The record id of the set's own prefab, which still finds that prefab after a rename. */
  prefabId: z.string().optional(),
});

export type PopupAnswer = z.infer<typeof answerSchema>;
export type PageDrop = z.infer<typeof dropSchema>;
export type Surroundings = Pick<PageDrop, 'modelId' | 'form'>;
export type Placement = z.infer<typeof placementSchema>;
export type NodeChanges = z.infer<typeof nodeChangesSchema>;
export type Recipe = z.infer<typeof recipeSchema>;
export type TestPage = z.infer<typeof testPageSchema>;
export type DropResult = z.infer<typeof dropResultSchema>;

/** The drop that a node on a page came from. Empty for a node that the builder added. */
export const dropIdOf = (nodeId: string): string =>
  nodeId.slice(0, Math.max(0, nodeId.indexOf('.')));
