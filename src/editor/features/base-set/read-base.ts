import { withCodeEdits } from '../../../document/code-edit';
import { createDoc } from '../../../document/convert';
import { Doc } from '../../../document/doc';
import type { BaseChoice } from '../../../document/records';
import { pause } from '../../../prefab/common/pause';
import { nameFor } from '../../../set/read/read-set';
import type { BaseSet } from '../../state/base-set';
import { storage } from '../../storage/database';
import { listSets, loadSet } from '../../storage/library';
import { StoredSetError } from '../../storage/stored-set';
import { type Call, RETRY_MS } from '../linked-folder/server-client';
import { useServer } from '../linked-folder/server-store';
import type { OpenSet } from '../workspace/workspace';

async function followPath(
  { session }: OpenSet,
  call: Call,
  path: string,
  signal: AbortSignal,
): Promise<void> {
  let after: number | undefined;
  const isWanted = (): boolean => !signal.aborted;
  while (isWanted()) {
    // Ignore a failure: the banner about the local server already explains it.
    const answer = await call('base', { path, after }, signal).catch(() => undefined);
    if (!answer) await pause(RETRY_MS);
    if (!answer || answer.version === after || !isWanted()) continue;
    const { version, set, failure } = answer;
    const last = session.status.base;
    after = version;
    session.replaceBase({
      name: set?.name ?? last?.name ?? path,
      set: set ? { doc: createDoc(set.name, set.prefabs), assets: set.assets } : last?.set,
      failure,
    });
  }
}

async function storedBase(open: OpenSet, choice: BaseChoice): Promise<BaseSet> {
  const isPath = 'path' in choice;
  const name = isPath ? nameFor(choice.path) : choice.name;
  const database = await storage();
  const others = (await listSets(database)).filter(({ id }) => id !== open.id);
  // Fall back on the name, since the same set has another id in a colleague's browser.
  const found =
    others.find(({ id }) => !isPath && id === choice.setId) ??
    others.find((each) => each.name === name);
  if (!found)
    return {
      name,
      failure: isPath
        ? `It is at ${choice.path}, which only a linked folder can reach, and no set in this browser has its name.`
        : 'No set in this browser has that name.',
    };
  try {
    const { records, assets } = await loadSet(database, found.id);
    const doc = new Doc(records);
    return { name: found.name, set: { doc, assets: withCodeEdits(assets, doc.read.set().code) } };
  } catch (error) {
    if (!(error instanceof StoredSetError)) throw error;
    return { name: found.name, failure: `It cannot be opened: ${error.message}` };
  }
}

export async function readBase(
  open: OpenSet,
  choice: BaseChoice,
  signal: AbortSignal,
): Promise<void> {
  const { call, linkedSetId, basePath } = useServer.getState();
  // Reading a path runs its code, so allow only the linked set's path or `--base`. Others may be a stranger's.
  if (call && 'path' in choice && (open.id === linkedSetId || choice.path === basePath))
    return followPath(open, call, choice.path, signal);
  const base = await storedBase(open, choice);
  if (!signal.aborted) open.session.replaceBase(base);
}
