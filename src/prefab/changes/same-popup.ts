import { sameCode } from '../../js/same-code';
import type { PrefabEntry } from '../fields';
import { viewPrefab } from '../views';

export const popupCodeOf = ({ prefab }: PrefabEntry): string => viewPrefab(prefab).beforeCreate;

/** Whether `wanted` has the same pop-up as `read`, which came from the source. Type annotations count. */
export function hasSamePopup(wanted: PrefabEntry, read: PrefabEntry): boolean {
  if (wanted.popupSource !== undefined && read.popupSource !== undefined)
    return wanted.popupSource.trim() === read.popupSource.trim();
  const [code, original] = [popupCodeOf(wanted), popupCodeOf(read)];
  // Only a bundle's code has been through another compiler, which turns JSX into `createElement` calls.
  const isBuilt = code.includes('React.createElement(');
  return code === '' || original === '' ? code === original : sameCode(code, original, isBuilt);
}
