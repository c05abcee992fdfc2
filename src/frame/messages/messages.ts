// All messages between the editor and the frame. Prefabs are sent as JSON text.
import { z } from 'zod';
import { sourceRequestSchema } from '../../set/evaluate/source-types';
import { fromCanvasSchemas, toCanvasSchemas } from './canvas-messages';
import { toCodeSchemas, troublesSchema } from './code-messages';
import { FORWARDED_KEYS } from './keys';
import { fromPlaySchemas, toPlaySchemas } from './play-messages';
import { fromPopupSchemas, toPopupSchemas } from './popup-messages';

export const toFrameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ping') }),
  ...toPopupSchemas,
  ...toCanvasSchemas,
  ...toCodeSchemas,
  ...toPlaySchemas,
  /** `hung` has the indexes of the entries that hung an earlier attempt. */
  z.object({
    type: z.literal('readSource'),
    input: sourceRequestSchema,
    hung: z.array(z.number()),
  }),
  z.object({ type: z.literal('askOfSource'), id: z.int(), name: z.string(), request: z.unknown() }),
]);

export const fromFrameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('pong') }),
  z.object({ type: z.literal('shortcut'), keys: z.enum(FORWARDED_KEYS) }),
  ...fromCanvasSchemas,
  troublesSchema,
  ...fromPlaySchemas,
  ...fromPopupSchemas,
  z.object({ type: z.literal('sourceProgress'), index: z.int().min(0) }),
  z.object({ type: z.literal('sourceRead'), output: z.string() }),
  z.object({ type: z.literal('sourceAnswer'), id: z.int(), answer: z.string() }),
  z.object({ type: z.literal('sourceFailure'), id: z.int(), message: z.string() }),
]);

export type ToFrame = z.infer<typeof toFrameSchema>;
export type FromFrame = z.infer<typeof fromFrameSchema>;
