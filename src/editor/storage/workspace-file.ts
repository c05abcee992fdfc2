// A whole set with everything that the editor keeps beside it, as one file or one snapshot.
import { z } from 'zod';
import { recordSchema } from '../../document/records';
import { snapshotSchema } from '../../sample-app/backend/snapshot';
import { assetsSchema } from '../../set/files/component-set';
import { keptSourceSchema } from './kept-source';
import { currentNumber, migrate, numberIn, type StoredFormat, unchanged } from './migrate';
import { isWholeTree, StoredSetError } from './stored-set';

const workspaceSchema = z.object({
  records: z.array(recordSchema).readonly(),
  assets: assetsSchema,
  sampleRecords: snapshotSchema,
  /** Format 1 has none. */
  keptSource: keptSourceSchema.optional(),
});

export type WorkspaceContent = z.infer<typeof workspaceSchema>;

const FORMAT: StoredFormat<WorkspaceContent> = { schema: workspaceSchema, migrations: [unchanged] };

/** The key that distinguishes a workspace file from a prefab. */
const WORKSPACE_MARK = 'prefabEditorWorkspace';

/** Uses the oldest format that can hold the content, so that earlier versions can open the file. */
export const toWorkspace = (content: WorkspaceContent): object => ({
  [WORKSPACE_MARK]: content.keptSource ? currentNumber(FORMAT) : 1,
  ...content,
});

export function parseWorkspace(stored: unknown): WorkspaceContent {
  const from = numberIn(stored, WORKSPACE_MARK);
  const opened = migrate(FORMAT, stored, from);
  if (opened.failure === 'newer')
    throw new StoredSetError(`it was saved by a newer Prefab Editor (format ${String(from)}).`);
  if (opened.failure)
    throw new StoredSetError(`it is damaged at ${opened.path?.join(' › ') || 'its top'}.`);
  if (!isWholeTree(opened.value.records))
    throw new StoredSetError('it is damaged: its records do not make a tree.');
  return opened.value;
}

/** Checks the content and not the file's name, which a browser changes on a second download. */
export const looksLikeWorkspace = (text: string): boolean =>
  new RegExp(`"${WORKSPACE_MARK}"\\s*:`).test(text);
