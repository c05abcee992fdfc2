// The editor tells the canvas frame what to draw and asks it where nodes are. No message from the frame
// can change the document.
import { z } from 'zod';
import { jsonObjectSchema } from '../../prefab/common/json';
import { sampleAppSchema } from '../../sample-app/sample-app';
import { pageSetupSchema } from './code-messages';
import { playSettingsSchema } from './play-messages';

const drawnNodeSchema = z.object({
  id: z.string(),
  kind: z.enum(['ROOT', 'COMPONENT', 'WRAPPER', 'PARTIAL']),
  name: z.string(),
  label: z.string(),
  /** The ids by which interactions refer to the node. Only in Play. */
  names: z.array(z.string()).readonly(),
  /** Whether it is a form's input. Only in Play. */
  isInput: z.boolean().optional(),
  /** Values by key. */
  options: jsonObjectSchema,
  /** CSS by state. */
  style: jsonObjectSchema,
  children: z.array(z.string()).readonly(),
});

const pointSchema = z.object({ x: z.number(), y: z.number() });

export const toCanvasSchemas = [
  z.object({
    type: z.literal('startCanvas'),
    ...pageSetupSchema.shape,
    /** Components that hung an earlier frame. */
    stopped: z.array(z.string()).readonly(),
    /** Absent in design mode. */
    play: playSettingsSchema.optional(),
  }),
  z.object({ type: z.literal('setColors'), colors: z.record(z.string(), z.string()) }),
  z.object({
    type: z.literal('draw'),
    revision: z.number(),
    /** Replaces the whole scene. Without a root, the message is a patch. */
    root: z
      .object({
        id: z.string(),
        isPage: z.boolean(),
        app: sampleAppSchema,
      })
      .optional(),
    nodes: z.array(drawnNodeSchema),
    removed: z.array(z.string()),
  }),
  z.object({ type: z.literal('select'), ids: z.array(z.string()), scrolls: z.boolean() }),
  z.object({
    type: z.literal('probe'),
    token: z.number(),
    point: pointSchema,
    forDrop: z.boolean(),
  }),
  z.object({ type: z.literal('scroll'), point: pointSchema, by: pointSchema }),
  z.object({ type: z.literal('listStandIns') }),
] as const;

const boxSchema = pointSchema.extend({ width: z.number(), height: z.number() });
const placedSchema = z.object({ id: z.string(), box: boxSchema });

const levelSchema = placedSchema.extend({
  /** Only for a drop: the node's visible children, and whether they run left to right. */
  children: z.array(placedSchema),
  isRow: z.boolean(),
});

export const fromCanvasSchemas = [
  z.object({ type: z.literal('drawing'), component: z.string() }),
  z.object({ type: z.literal('drawn'), revision: z.number() }),
  z.object({
    type: z.literal('outlines'),
    selected: z.array(placedSchema),
    wrappers: z.array(placedSchema),
    scrollbarWidth: z.number().min(0).max(40),
  }),
  z.object({
    type: z.literal('undrawn'),
    ids: z.array(z.string()),
    hasBlockedContent: z.boolean(),
  }),
  /** The nodes under a point, innermost first, ending with the root. */
  z.object({ type: z.literal('probed'), token: z.number(), levels: z.array(levelSchema) }),
  z.object({
    type: z.literal('standIns'),
    standIns: z.array(z.object({ kind: z.string(), text: z.string(), isBusy: z.boolean() })),
    /** The components that redraw without end. */
    restless: z.array(z.string()),
  }),
] as const;

export type DrawnNode = z.infer<typeof drawnNodeSchema>;
export type Box = z.infer<typeof boxSchema>;
export type Placed = z.infer<typeof placedSchema>;
export type Level = z.infer<typeof levelSchema>;
export type CanvasStart = z.infer<(typeof toCanvasSchemas)[0]>;
export type Draw = z.infer<(typeof toCanvasSchemas)[2]>;
export type Outlines = z.infer<(typeof fromCanvasSchemas)[2]>;
