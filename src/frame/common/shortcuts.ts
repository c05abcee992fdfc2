import { FORWARDED_KEYS, keysOf } from '../messages/keys';
import { tellEditor } from './editor-port';

const TAKES_TEXT =
  'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable], [role=combobox], [role=listbox], [role=option]';

/** Passes shortcuts on to the editor, which gets no key events from a frame, unless the set handled them. */
export function forwardShortcuts(): void {
  addEventListener('keydown', (event) => {
    const keys = FORWARDED_KEYS.find((each) => each === keysOf(event));
    const isTyped =
      keys?.length === 1 && event.target instanceof Element && event.target.closest(TAKES_TEXT);
    if (!keys || isTyped || event.defaultPrevented) return;
    event.preventDefault();
    tellEditor({ type: 'shortcut', keys });
  });
}
