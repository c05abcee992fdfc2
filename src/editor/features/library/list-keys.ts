import type { KeyboardEvent } from 'react';

const STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }));

/** Arrow keys move from the search box through the list. Enter in the search box picks the first item. */
export function moveThroughList(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget, altKey } = event;
  const stops = [
    ...currentTarget.querySelectorAll<HTMLElement>('[type=search], .library-list button'),
  ];
  const position = stops.findIndex((stop) => stop === target);
  const step = STEPS.get(key);
  if (position === 0 && key === 'Enter') stops[1]?.click();
  if (position < 0 || altKey || !step || (position === 0 && key !== 'ArrowDown')) return;
  event.preventDefault();
  stops[position + step]?.focus();
}
