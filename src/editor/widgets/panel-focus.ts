const FOCUSABLE = ':is(button, input, textarea, [tabindex="0"]):not(:disabled, [tabindex="-1"])';

/** A panel is marked `data-panel`, and the best place to enter it `data-entry`. */
export function focusNextPanel(step: 1 | -1): void {
  const panels = [...document.querySelectorAll('[data-panel]')].filter(
    (panel) => panel.checkVisibility() && !panel.closest('[inert]'),
  );
  const current = panels.findIndex((panel) => panel.contains(document.activeElement));
  for (const distance of panels.keys()) {
    const panel = panels.at((current + step * (distance + 1)) % panels.length);
    const entry = ['[data-entry]', '.inspector-body :is(input, textarea)', FOCUSABLE]
      .map((selector) => panel?.querySelector<HTMLElement>(selector))
      .find(Boolean);
    entry?.focus();
    if (panel?.contains(document.activeElement)) return;
  }
}

/** Long enough for a dialog to close, or a screen to load. */
const SETTLE_MS = 300;

/** Puts the focus back in a panel when a key press removes the focused control, so keyboard users can go on. */
export function keepFocusInPanels(): void {
  let timer: number | undefined;
  const recover = (): void => {
    if (document.activeElement !== document.body || !document.hasFocus()) return;
    for (const selector of [
      '.workbench button',
      '.tree',
      '.canvas-overlay',
      '[aria-label=Mode] [aria-checked=true]',
    ]) {
      document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
      if (document.activeElement !== document.body) return;
    }
  };
  addEventListener(
    'keydown',
    () => {
      clearTimeout(timer);
      timer = window.setTimeout(recover, SETTLE_MS);
    },
    true,
  );
  addEventListener('pointerdown', () => clearTimeout(timer), true);
}
