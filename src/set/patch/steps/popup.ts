import { hasSamePopup } from '../../../prefab/changes/same-popup';
import { ROOT, sameTree, treeOf } from '../../../prefab/changes/tree';
import type { PrefabEntry } from '../../../prefab/fields';
import { popupPatches } from '../propose/popup';
import { NoPatchError, type Progress } from './progress';

/** A pop-up that prefabs share is changed in place if they all want that, or with `changesShared`. */
export async function changePopup(
  progress: Progress,
  path: string,
  entries: ReadonlyMap<string, PrefabEntry | undefined>,
  changesShared: boolean,
): Promise<void> {
  const { prover } = progress;
  const [wanted, { entry: old }] = [entries.get(path), prover.revision.readWithPopupSource(path)];
  if (!wanted || !old || hasSamePopup(wanted, old)) return;
  const mayChange = (file: string, entry: PrefabEntry | undefined): boolean => {
    const other = entries.get(file);
    return (
      entry !== undefined &&
      (other ? hasSamePopup(other, entry) : changesShared) &&
      sameTree(treeOf(entry.prefab), progress.treeAt(file))
    );
  };
  const patches = popupPatches(progress.subject(path, ROOT), old, wanted);
  const proved = await prover.applyFirstProved(patches, () => ({
    path,
    mayChange,
    isRight: (entry) => mayChange(path, entry),
  }));
  if (!proved) throw new NoPatchError(path, 'changes its pop-up');
  for (const file of proved.others.filter((each) => !entries.has(each)))
    progress.followers.add(file);
}
