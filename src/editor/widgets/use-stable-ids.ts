import { useRef } from 'react';
import { randomId } from '../../prefab/common/ids';

interface Known {
  readonly name: string;
  readonly id: string;
}

/**
 * Ids for list items that have only a name, which the user can change. An item keeps its id when
 * it moves, or when it is renamed in place, so its open form keeps its state and focus.
 */
export function useStableIds(names: readonly string[]): string[] {
  const known = useRef<readonly Known[]>([]);
  const before = known.current;
  const free = new Set(before);
  const take = (candidate: Known | undefined): string | undefined =>
    candidate && free.delete(candidate) ? candidate.id : undefined;
  const inPlace = names.map((name, index) =>
    take(before[index]?.name === name ? before[index] : undefined),
  );
  const moved = names.map(
    (name, index) => inPlace[index] ?? take([...free].find((item) => item.name === name)),
  );
  known.current = names.map((name, index) => ({
    name,
    id: moved[index] ?? take(before[index]) ?? randomId(),
  }));
  return known.current.map(({ id }) => id);
}
