// What components and a set's `bundle.js` expect to find on the page.
import * as React from 'react';
import * as ReactDOM from 'react-dom';
import { FONT_ICONS } from './icons';

/** A frame without an origin has no storage, and throws when asked for it. */
function memoryStorage(): object {
  const items = new Map<string, string>();
  return {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: unknown) => items.set(key, String(value)),
    removeItem: (key: string) => items.delete(key),
    clear: () => items.clear(),
  };
}

/** Throws what the script throws. */
export function preparePage(script: string | null, isPlaying: boolean): void {
  Object.assign(window, { React, ReactDOM });
  Object.defineProperties(window, {
    localStorage: { value: memoryStorage() },
    sessionStorage: { value: memoryStorage() },
  });
  Object.defineProperty(document, 'cookie', { value: '', writable: true });
  // Older components loop over `element.children`, which browsers alone do not allow.
  Object.defineProperty(HTMLCollection.prototype, 'forEach', { value: Array.prototype.forEach });
  // A field that focuses itself would take the keyboard away from the inspector.
  if (!isPlaying) HTMLElement.prototype.focus = () => undefined;
  if (script === null) return;
  (0, eval)(script);
  const material: unknown = Reflect.get(window, 'MaterialUI');
  if (typeof material === 'object' && material !== null && !('Icons' in material))
    Object.assign(material, { Icons: FONT_ICONS });
}
