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
