// All that passes between the editor and the frame. Prefabs travel as JSON text.
import { z } from 'zod';
import { sampleAppSchema } from '../sample-app/sample-app';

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
]);

export const fromFrameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('pong') }),
  z.object({ type: z.literal('popupSaved'), prefab: z.string() }),
  z.object({ type: z.literal('popupClosed') }),
]);

export type PopupRequest = z.infer<typeof popupRequestSchema>;
export type ToFrame = z.infer<typeof toFrameSchema>;
export type FromFrame = z.infer<typeof fromFrameSchema>;
