// What components and a set's `bundle.js` expect to find on the page.
import * as React from 'react';
import * as ReactJsxRuntime from 'react/jsx-runtime';
import * as ReactDOM from 'react-dom';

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

export const REACT_GLOBALS = { React, ReactDOM, ReactJsxRuntime };

export function preparePage(isPlaying: boolean): void {
  Object.assign(window, REACT_GLOBALS);
  Object.defineProperties(window, {
    localStorage: { value: memoryStorage() },
    sessionStorage: { value: memoryStorage() },
  });
  Object.defineProperty(document, 'cookie', { value: '', writable: true });
  // These methods throw in a frame without an origin, and the frame never navigates.
  Object.assign(history, { pushState: () => undefined, replaceState: () => undefined });
  // Older components call `element.children.forEach`, which browsers do not provide.
  Object.defineProperty(HTMLCollection.prototype, 'forEach', { value: Array.prototype.forEach });
  // A field that focuses itself would take the keyboard away from the inspector.
  if (!isPlaying) HTMLElement.prototype.focus = () => undefined;
}
