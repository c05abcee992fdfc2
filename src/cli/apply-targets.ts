// Which of the prefabs given to `apply` are to be saved.
import { hashOfEntry } from '../prefab/changes/entry-hash';
import { hasSamePopup } from '../prefab/changes/same-popup';
import { sameTree, treeOf } from '../prefab/changes/tree';
import { quote } from '../prefab/common/quoting';
import { type PrefabEntry, prefabName } from '../prefab/fields';
import type { ComponentSet } from '../set/files/component-set';
import type { SetSource } from '../set/files/set-source';
import type { Target } from '../set/patch/protocol';
import type { OpenedSet } from './input/open-path';
import type { StartingPoint } from './input/read-workspace';
import { UsageError } from './input/usage-error';

/** Which side has changed a prefab. Without a kept source to compare with, `given` is assumed. */
type Side = 'given' | 'folder' | 'both';

export interface Difference extends Target {
  readonly entry: PrefabEntry;
  readonly changedIn: Side;
}

const textsOf = ({ folder, files }: SetSource): string =>
  JSON.stringify(
    files
      .filter(({ path }) => path.startsWith(folder))
      .map(({ path, text }) => `${path.slice(folder.length)}\n${text}`)
      .sort(),
  );

/** No hashes are needed if the kept source still equals the folder's source. */
const earlierHashes = (
  kept: StartingPoint | undefined,
  { source }: ComponentSet,
): StartingPoint['hashes'] =>
  kept && source && textsOf(kept.source) !== textsOf(source) ? kept.hashes : [];

function sideOf(given: PrefabEntry, old: PrefabEntry | undefined, hash: string | undefined): Side {
  if (!old || hash === undefined || hashOfEntry(old) === hash) return 'given';
  return hashOfEntry(given) === hash ? 'folder' : 'both';
}

/** The given prefabs that the set lacks, or that differ from the set's. The build ignores case in names. */
export function differencesAmong(changes: OpenedSet, set: ComponentSet): Difference[] {
  const nameOf = ({ prefab }: PrefabEntry): string => prefabName(prefab).toLowerCase();
  // A prefab that comes alone does not say whether it is a partial.
  const knowsKinds = changes.assets.components !== null;
  const hashes = earlierHashes(changes.workspace?.kept, set);
  const seen = new Set<string>();
  return changes.prefabs.flatMap((given, index) => {
    const identity = `${String(given.isPartial)} ${nameOf(given)}`;
    if (seen.has(identity))
      throw new UsageError(
        `The changes have two prefabs named ${quote(prefabName(given.prefab))}.`,
      );
    seen.add(identity);
    const hasExactMatch = (other: PrefabEntry): boolean =>
      changes.prefabs.some(
        (each) => nameOf(each) === nameOf(other) && each.isPartial === other.isPartial,
      );
    const namesakes = set.prefabs.filter((each) => nameOf(each) === nameOf(given));
    const old =
      namesakes.find(({ isPartial }) => isPartial === given.isPartial) ??
      namesakes.find((each) => !hasExactMatch(each));
    const entry = {
      ...given,
      isPartial: given.isPartial || (!knowsKinds && old?.isPartial === true),
      file: old?.file,
    };
    const isSame =
      old?.isPartial === entry.isPartial &&
      sameTree(treeOf(old.prefab), treeOf(entry.prefab)) &&
      hasSamePopup(entry, old);
    if (isSame) return [];
    const changedIn = sideOf(given, old, hashes[index]);
    return [{ id: String(index), path: old?.file, entry, changedIn }];
  });
}
