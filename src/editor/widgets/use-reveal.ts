import { type RefObject, useEffect, useRef } from 'react';
import type { Path } from '../../prefab/common/json';
import { useView } from '../state/hooks';

/** The request to show a field, if it is for this path or one below it. */
export function useRevealOn(path: Path): object | undefined {
  return useView(({ reveal }) =>
    path.every((key, depth) => reveal?.path[depth] === key) ? reveal : undefined,
  );
}

/** Scrolls to an element and flashes it when the field to reveal lies on its path. */
export function useReveal(path: Path): RefObject<HTMLDivElement> {
  const ref = useRef<HTMLDivElement>(null);
  const request = useRevealOn(path);
  useEffect(() => {
    if (!request) return;
    ref.current?.scrollIntoView({ block: 'nearest' });
    ref.current?.animate([{ backgroundColor: 'var(--accent-line)' }, {}], {
      duration: 900,
      easing: 'ease-out',
    });
  }, [request]);
  return ref;
}
