// A whole set with everything that the editor keeps beside it, as one file or one snapshot.
import { z } from 'zod';
import { recordSchema } from '../../document/records';
import { snapshotSchema } from '../../sample-app/backend/snapshot';
import { assetsSchema } from '../../set/files/component-set';
import { keptSourceSchema } from './kept-source';
import { isWholeTree, StoredSetError } from './stored-set';

const FORMAT = 2;

const workspaceSchema = z.object({
  records: z.array(recordSchema).readonly(),
  assets: assetsSchema,
  sampleRecords: snapshotSchema,
  /** Format 1 has none. */
  keptSource: keptSourceSchema.optional(),
});

export type WorkspaceContent = z.infer<typeof workspaceSchema>;

/** The key by which such a file is told from a prefab. */
const WORKSPACE_MARK = 'prefabEditorWorkspace';

/** In the oldest format that holds it, which earlier versions can open too. */
export const toWorkspace = (content: WorkspaceContent): object => ({
  [WORKSPACE_MARK]: content.keptSource ? FORMAT : 1,
  ...content,
});

export function parseWorkspace(value: unknown): WorkspaceContent {
  const format = z.object({ [WORKSPACE_MARK]: z.number() }).safeParse(value).data?.[WORKSPACE_MARK];
  if (format !== undefined && format > FORMAT)
    throw new StoredSetError(`it was saved by a newer Prefab Editor (format ${format}).`);
  const { data, error } = workspaceSchema.safeParse(value);
  if (error)
    throw new StoredSetError(`it is damaged at ${error.issues[0]?.path.join(' › ') || 'its top'}.`);
  if ((format !== 1 && format !== FORMAT) || !isWholeTree(data.records))
    throw new StoredSetError('it is damaged: its records do not make a tree.');
  return data;
}

/** By its content and not its name, which a browser changes on a second download. */
export const looksLikeWorkspace = (text: string): boolean =>
  new RegExp(`"${WORKSPACE_MARK}"\\s*:`).test(text);
