// A set's prefabs and assets with the hashes by which the editor tells what has changed on disk.
import { createHash } from 'node:crypto';
import type { Json } from '../../prefab/common/json';
import { uniqueName } from '../../prefab/common/names';
import { prefabName } from '../../prefab/fields';
import { prefabText } from '../../prefab/prefab-text';
import { viewPrefab } from '../../prefab/views';
import type { ComponentSet, SetAssets } from '../../set/files/component-set';
import type { DiskEntry } from '../../set/folder-protocol';
import { yieldIfBusy } from './yield-if-busy';

export const hashOf = (text: string): string => createHash('sha1').update(text).digest('hex');

const hashes = new WeakMap<object, string>();

/** Cached per object, because a value that was not read again keeps its identity. */
function contentHash<Value>(
  value: Value,
  textOf: (value: Value) => string = JSON.stringify,
): string {
  if (typeof value !== 'object' || value === null) return hashOf(JSON.stringify(value ?? null));
  const hash = hashes.get(value) ?? hashOf(textOf(value));
  hashes.set(value, hash);
  return hash;
}

/** By key, which is the prefab's file or, in a bundle, that and its name. */
export async function diskEntriesOf({
  prefabs,
  source,
}: ComponentSet): Promise<Map<string, DiskEntry>> {
  const entries = new Map<string, DiskEntry>();
  for (const entry of prefabs) {
    await yieldIfBusy();
    const { file = '', prefab, popupSource } = entry;
    const key = source ? file : uniqueName(`${file} ${prefabName(prefab)}`, entries.keys());
    const popupHash = contentHash(popupSource ?? viewPrefab(prefab).json.beforeCreate);
    const hash = contentHash<Json>(prefab, prefabText) + popupHash;
    entries.set(key, { ...entry, key, popupHash, hash });
  }
  return entries;
}

export class AssetsHasher {
  private script: { text: string | null; hash: string } | undefined;

  hashOf({ components, interactions, styles, script, codeFiles = [], entry }: SetAssets): string {
    if (this.script?.text !== script) this.script = { text: script, hash: hashOf(script ?? '') };
    const parts = [...(components ?? []), ...interactions, ...styles, codeFiles, entry];
    return hashOf(parts.map((part) => contentHash(part)).join() + this.script.hash);
  }
}
