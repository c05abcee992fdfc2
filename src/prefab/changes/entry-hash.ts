import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { PrefabEntry } from '../fields';

const hashes = new WeakMap<PrefabEntry, string>();

export function hashOfEntry(entry: PrefabEntry): string {
  const { prefab, isPartial, popupSource } = entry;
  const hash =
    hashes.get(entry) ??
    bytesToHex(sha1(utf8ToBytes(JSON.stringify([prefab, isPartial, popupSource]))));
  hashes.set(entry, hash);
  return hash;
}
