import { sameCode } from '../../js/same-code';
import type { PrefabEntry } from '../fields';
import { viewPrefab } from '../views';

export const popupCodeOf = ({ prefab }: PrefabEntry): string => viewPrefab(prefab).beforeCreate;

/** Whether `wanted` has the pop-up that the source gave as `read`. Its types count, if it has any. */
export function hasSamePopup(wanted: PrefabEntry, read: PrefabEntry): boolean {
  if (wanted.popupSource !== undefined && read.popupSource !== undefined)
    return wanted.popupSource.trim() === read.popupSource.trim();
  const [code, original] = [popupCodeOf(wanted), popupCodeOf(read)];
  // Only a bundle's code has been through another compiler, and that leaves no JSX.
  const isBuilt = code.includes('React.createElement(');
  return code === '' || original === '' ? code === original : sameCode(code, original, isBuilt);
}
