import { type RefObject, useEffect, useRef } from 'react';
import type { Path } from '../../prefab/common/json';
import { useView } from '../state/hooks';

/** The request to show a field, if it is for this path or one below it. */
export function useSpotlightOn(path: Path): object | undefined {
  return useView(({ spotlight }) =>
    path.every((key, depth) => spotlight?.path[depth] === key) ? spotlight : undefined,
  );
}

/** Scrolls to an element and flashes it when the spotlight falls on its path. */
export function useSpotlight(path: Path): RefObject<HTMLDivElement> {
  const ref = useRef<HTMLDivElement>(null);
  const request = useSpotlightOn(path);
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
