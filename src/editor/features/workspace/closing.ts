import { hasUnsavedWork, useWorkspace } from './workspace';

/** Stashes unsaved edits, and returns whether all work will survive the closing of the tab. */
function stashWork(): boolean {
  const { open, saveStatus } = useWorkspace.getState();
  const isStashed = open?.autosave?.stashUnsaved() ?? false;
  return !hasUnsavedWork() || (isStashed && saveStatus.state === 'saving');
}

export function guardAgainstClosing(): void {
  const onClosing = (event: Event): void => {
    // Some fields commit their text only when they lose focus.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (!stashWork()) event.preventDefault();
  };
  addEventListener('beforeunload', onClosing);
  addEventListener('pagehide', onClosing);
  // A hidden tab can be discarded without either of those events.
  document.addEventListener('visibilitychange', () => document.hidden && stashWork());
}
