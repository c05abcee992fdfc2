const KEY = 'prefab-editor:token';

const tokenInAddress = (): string | undefined => /^#token=([\w-]+)$/.exec(location.hash)?.[1];

/** Returns the local server's token, and moves it from the address bar to this tab's storage. */
export function takeToken(): string | undefined {
  // Reload when a later run's address is pasted, since the browser does not for a change after the `#`.
  addEventListener('hashchange', () => tokenInAddress() && location.reload());
  const token = tokenInAddress();
  try {
    if (!token) return sessionStorage.getItem(KEY) ?? undefined;
    sessionStorage.setItem(KEY, token);
    history.replaceState(null, '', location.pathname);
  } catch {
    // Without storage, leave the token in the address, so that it survives a reload.
  }
  return token;
}
