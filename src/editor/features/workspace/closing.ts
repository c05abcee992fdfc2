import { hasUnsavedWork, useWorkspace } from './workspace';

/** Returns whether everything will be there next time. */
function secureWork(): boolean {
  const { open, saveStatus } = useWorkspace.getState();
  const isLeft = open?.autosave?.stashUnsaved() ?? false;
  return !hasUnsavedWork() || (isLeft && saveStatus.state === 'saving');
}

export function guardAgainstClosing(): void {
  const onClosing = (event: Event): void => {
    // Some fields count only once they are left.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (!secureWork()) event.preventDefault();
  };
  addEventListener('beforeunload', onClosing);
  addEventListener('pagehide', onClosing);
  // A hidden tab can be discarded without either.
  document.addEventListener('visibilitychange', () => document.hidden && secureWork());
}
