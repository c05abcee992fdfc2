import { z } from 'zod';

export const valueSchema = z.union([z.string(), z.number(), z.null()]);

/** Rows by table and values by column, under keys that outlive changes to the sample app. */
export const snapshotSchema = z.record(z.string(), z.array(z.record(z.string(), valueSchema)));

export type Snapshot = z.infer<typeof snapshotSchema>;
