// All that passes between the editor and the frame. Prefabs travel as JSON text.
import { z } from 'zod';
import { sampleAppSchema } from '../sample-app/sample-app';
import { sourceRequestSchema } from '../source/source-types';
import { fromCanvasSchemas, toCanvasSchemas } from './canvas-messages';

export const popupRequestSchema = z.object({
  type: z.literal('openPopup'),
  prefab: z.string(),
  /** The prefabs that the pop-up may clone, by name. */
  library: z.array(z.object({ name: z.string(), json: z.string() })),
  app: sampleAppSchema,
});

export const toFrameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ping') }),
  popupRequestSchema,
  ...toCanvasSchemas,
  /** `hung` has the places of the entries that an earlier try had to stop. */
  z.object({
    type: z.literal('readSource'),
    input: sourceRequestSchema,
    hung: z.array(z.number()),
  }),
]);

export const fromFrameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('pong') }),
  ...fromCanvasSchemas,
  z.object({ type: z.literal('popupSaved'), prefab: z.string() }),
  z.object({ type: z.literal('popupClosed') }),
  z.object({ type: z.literal('sourceProgress'), index: z.int().min(0) }),
  z.object({ type: z.literal('sourceRead'), output: z.string() }),
]);

export type PopupRequest = z.infer<typeof popupRequestSchema>;
export type ToFrame = z.infer<typeof toFrameSchema>;
export type FromFrame = z.infer<typeof fromFrameSchema>;
