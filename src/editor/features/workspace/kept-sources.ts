// Keeps the source that a set was opened from.
import { createStore } from 'zustand';
import type { Doc } from '../../../document/doc';
import { nodeIdsIn } from '../../../document/tree';
import { hashAhead, hashOfEntry } from '../../../prefab/changes/entry-hash';
import type { ComponentSet } from '../../../set/files/component-set';
import { showToast } from '../../state/feedback';
import { describeStorageFailure } from '../../storage/autosave';
import { storage } from '../../storage/database';
import { type KeptSource, loadKeptSource, saveKeptSource } from '../../storage/kept-source';

/** The sources that are not stored yet, or could not be stored, by set id. */
const unstored = createStore<Record<string, Promise<KeptSource> | undefined>>(() => ({}));

export async function keptSourceOf(setId: string): Promise<KeptSource | undefined> {
  return unstored.getState()[setId] ?? loadKeptSource(await storage(), setId);
}

export async function keepSource(
  setId: string,
  source: KeptSource | Promise<KeptSource>,
): Promise<void> {
  const kept = Promise.resolve(source);
  unstored.setState({ [setId]: kept });
  try {
    await saveKeptSource(await storage(), setId, await kept);
    if (unstored.getState()[setId] === kept) unstored.setState({ [setId]: undefined });
  } catch (error) {
    showToast(
      `The set’s source could not be stored, so make your patch before you close this tab. ${describeStorageFailure(error)}`,
    );
  }
}

/** Tracks the file of each prefab. `doc` must have just been made from this set. */
export async function trackedSource(
  doc: Doc,
  { source, prefabs }: Required<Pick<ComponentSet, 'source' | 'prefabs'>>,
): Promise<KeptSource> {
  const ids = doc.read.set().children;
  const nodeIds = ids.map((id) => nodeIdsIn(doc, id));
  await hashAhead(prefabs);
  const trackedFiles = prefabs.map((entry, index) => {
    const prefabId = ids[index] ?? '';
    return {
      key: entry.file ?? '',
      prefabId,
      ownHash: hashOfEntry(entry),
      nodeIds: nodeIds[index] ?? [],
    };
  });
  return { source, ties: trackedFiles };
}
