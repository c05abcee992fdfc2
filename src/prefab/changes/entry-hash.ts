import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { forEachWithPauses } from '../common/for-each-with-pauses';
import type { PrefabEntry } from '../fields';
import { prefabText } from '../prefab-text';

const hashes = new WeakMap<PrefabEntry, string>();

/** A JSON list of the three fields. Stored hashes depend on this exact text. */
const textOf = ({ prefab, isPartial, popupSource }: PrefabEntry): string =>
  `[${prefabText(prefab)},${JSON.stringify([isPartial, popupSource]).slice(1)}`;

export function hashOfEntry(entry: PrefabEntry): string {
  const hash = hashes.get(entry) ?? bytesToHex(sha1(utf8ToBytes(textOf(entry))));
  hashes.set(entry, hash);
  return hash;
}

/**
 * Fills the cache of `hashOfEntry` with Web Crypto, which is many times faster and runs in another thread. Web
 * Crypto is missing on a page served over plain HTTP.
 */
export async function hashAhead(entries: readonly PrefabEntry[]): Promise<void> {
  if (!('subtle' in crypto)) return;
  const digests: Promise<unknown>[] = [];
  await forEachWithPauses(entries, (entry) => {
    if (hashes.has(entry)) return;
    const digest = crypto.subtle.digest('SHA-1', new TextEncoder().encode(textOf(entry)));
    digests.push(digest.then((bytes) => hashes.set(entry, bytesToHex(new Uint8Array(bytes)))));
  });
  await Promise.all(digests);
}

/** Reuses the hash of `other` if the two are equal, which is likely when `entry` was just made from it. */
export function takeHashIfEqual(entry: PrefabEntry, other: PrefabEntry): void {
  if (!hashes.has(entry) && textOf(entry) === textOf(other)) hashes.set(entry, hashOfEntry(other));
}
