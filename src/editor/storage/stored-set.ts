import { z } from 'zod';
import { type DocRecord, type Id, recordSchema, SET_ID } from '../../document/records';
import { assetsSchema, type SetAssets } from '../../set/files/component-set';
import { migrate, numberIn, type StoredFormat, unchanged } from './migrate';

export const headerSchema = z.object({
  format: z.number(),
  name: z.string(),
  savedAt: z.number(),
  /** Counts the writes, so that a tab can tell when another has written in between. */
  revision: z.number(),
  /** Identifies the tab that made the last write. */
  writer: z.string().optional(),
});

export type SetHeader = z.infer<typeof headerSchema>;

export interface StoredSet {
  readonly revision: number;
  readonly assets: SetAssets;
  readonly records: readonly DocRecord[];
}

/** A stored set that this version must leave alone. The message is fit to show. */
export class StoredSetError extends Error {}

/** The records reachable from the set's record, if they make a tree. Of two with one id, the later wins. */
function treeAmong(records: readonly DocRecord[]): DocRecord[] | undefined {
  const unseen = new Map(records.map((record) => [record.id, record]));
  const tree: DocRecord[] = [];
  const visit = (id: Id, parent?: DocRecord): boolean => {
    const record = unseen.get(id);
    unseen.delete(id);
    if (!record) return false;
    const expected = parent === undefined ? 'set' : parent.kind === 'set' ? 'prefab' : 'node';
    if (record.kind !== expected || (record.kind === 'node' && record.parentId !== parent?.id))
      return false;
    tree.push(record);
    return record.children.every((child) => visit(child, record));
  };
  return visit(SET_ID) ? tree : undefined;
}

export const isWholeTree = (records: readonly DocRecord[]): boolean =>
  treeAmong(records) !== undefined;

const storedSetSchema = z.object({
  header: headerSchema,
  assets: assetsSchema,
  records: z.array(recordSchema),
});

export type SetFormat = StoredFormat<z.infer<typeof storedSetSchema>>;

/** With a new migration, also raise the database's version, which stops an older tab from writing. */
export const SET_FORMAT: SetFormat = { schema: storedSetSchema, migrations: [unchanged] };

export function parseStoredSet(
  raw: { header: unknown; assets: unknown; records: unknown },
  format = SET_FORMAT,
): StoredSet {
  const from = numberIn(raw.header);
  const { value, failure } = migrate(format, raw, from);
  if (failure === 'newer')
    throw new StoredSetError(`it was saved by a newer Prefab Editor (format ${String(from)}).`);
  const records = value && treeAmong(value.records);
  if (!records) throw new StoredSetError('what the browser stored of it is damaged.');
  return { revision: value.header.revision, assets: value.assets, records };
}
