// Names for key presses, and the shortcuts that a frame forwards to the editor.

interface KeyPress {
  readonly key: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

/** As in `Mod+Shift+Z`. */
export function keysOf(event: KeyPress): string {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.altKey && 'Alt',
    // Name Shift only for letters and named keys. For signs and digits it depends on the keyboard layout.
    event.shiftKey && /^[A-Z]/.test(key) && 'Shift',
    key,
  ]
    .filter(Boolean)
    .join('+');
}

/** A set's code could send these too, so none of them may change or save anything. */
export const FORWARDED_KEYS = [
  'Mod+K',
  'Mod+E',
  'Mod+S',
  'F6',
  'Shift+F6',
  '?',
  '1',
  '2',
  '3',
] as const;

export function keyEventFor(keys: (typeof FORWARDED_KEYS)[number]): KeyboardEvent {
  return new KeyboardEvent('keydown', {
    key: keys.replace(/.*\+/, ''),
    ctrlKey: keys.includes('Mod+'),
    shiftKey: keys.includes('Shift+'),
    bubbles: true,
  });
}
