import { entryOf } from '../../document/convert';
import type { Doc } from '../../document/doc';
import { type Id, prefabIdsIn } from '../../document/records';
import type { PrefabEntry } from '../../prefab/fields';

const byDoc = new WeakMap<Doc, Map<Id, PrefabEntry>>();

function entriesOf(doc: Doc): Map<Id, PrefabEntry> {
  const known = byDoc.get(doc);
  if (known) return known;
  const entries = new Map<Id, PrefabEntry>();
  byDoc.set(doc, entries);
  doc.subscribe((patches) => {
    for (const id of prefabIdsIn(patches)) entries.delete(id);
  });
  return entries;
}

/** A prefab as nested JSON: the same object until it is edited. */
export function currentEntry(doc: Doc, id: Id): PrefabEntry {
  const entries = entriesOf(doc);
  const entry = entries.get(id) ?? entryOf(doc.read, id);
  entries.set(id, entry);
  return entry;
}
