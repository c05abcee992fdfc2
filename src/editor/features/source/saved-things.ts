import { countOf } from '../../../prefab/common/names';

/** As in "2 prefabs and 1 shared file". */
export function savedThings(prefabs: number, sharedFiles: number): string {
  return [
    (prefabs > 0 || sharedFiles === 0) && countOf(prefabs, 'prefab'),
    sharedFiles > 0 && countOf(sharedFiles, 'shared file'),
  ]
    .filter(Boolean)
    .join(' and ');
}
