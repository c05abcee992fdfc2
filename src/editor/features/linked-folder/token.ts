const KEY = 'prefab-editor:token';

const tokenInAddress = (): string | undefined => /^#token=([\w-]+)$/.exec(location.hash)?.[1];

/** The local server's token. It leaves the address bar, and stays with this tab. */
export function takeToken(): string | undefined {
  // Pasting a later run's address here changes only the part after the `#`.
  addEventListener('hashchange', () => tokenInAddress() && location.reload());
  const token = tokenInAddress();
  try {
    if (!token) return sessionStorage.getItem(KEY) ?? undefined;
    sessionStorage.setItem(KEY, token);
    history.replaceState(null, '', location.pathname);
  } catch {
    // Without storage it stays in the address, so that a reload still has it.
  }
  return token;
}
