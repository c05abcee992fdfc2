import { countOf } from '../../../prefab/common/names';
import type { CodeRole } from '../../../set/files/code-files';
import type { FileChange } from './file-changes';

/** As in "2 prefabs, 1 component and 1 shared file". */
export function describeSaved(prefabs: number, files: readonly FileChange[]): string {
  const count = (role: CodeRole | undefined): number =>
    files.filter(({ code }) => code?.role === role).length;
  const counts = {
    prefab: prefabs,
    component: count('component'),
    interaction: count('interaction'),
    'shared file': count(undefined),
  };
  const parts = Object.entries(counts).flatMap(([noun, number]) =>
    number > 0 ? [countOf(number, noun)] : [],
  );
  return new Intl.ListFormat('en-GB').format(parts) || countOf(0, 'prefab');
}
