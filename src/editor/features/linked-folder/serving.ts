// Hands the open set's bundle to the local server after each edit, for a real Page Builder to load.
import { blocksExport } from '../../../prefab/checks/problem';
import { pause } from '../../../prefab/common/pause';
import { bundlePieces } from '../../../set/files/write-bundle';
import { type RequestOf, ROUTES } from '../../../set/folder-protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { currentEntry } from '../../state/current-entries';
import { showMessage } from '../../state/feedback';
import type { Session } from '../../state/session';
import { problemsOfSet } from '../../state/set-problems';
import { useWorkspace } from '../workspace/workspace';
import type { Call } from './server-client';
import { type Serving, useServer } from './server-store';

/** The first edit is sent at once. While typing goes on, bundles are sent at most this often. */
const PAUSE_MS = 200;
const ADDRESS_KEY = 'prefab-editor:serving';

/** Sends only the pieces that the server does not have. */
function senderFor(call: Call): (session: Session) => Promise<void> {
  let sent = new Map<string, string>();
  const run = crypto.randomUUID();
  let count = 0;
  return async ({ doc, assets }) => {
    const entries = doc.read.set().children.map((id) => currentEntry(doc, id));
    const ids = new Map<string, string>();
    const pieces: Record<string, string> = {};
    const idOf = (text: string): string => {
      const known = ids.get(text) ?? sent.get(text);
      const id = known ?? `${run}-${++count}`;
      if (known === undefined) pieces[id] = text;
      ids.set(text, id);
      return id;
    };
    const files = Array.from(
      bundlePieces(entries, assets),
      ([name, texts]) => [name, texts.map(idOf)] as const,
    );
    await call('bundle', { files: Object.fromEntries(files), pieces });
    sent = ids;
  };
}

function feed(call: Call, serving: Serving): () => void {
  const send = senderFor(call);
  let [isStale, isBusy, isStopped, hasBundle] = [true, false, false, false];
  const isDue = (): boolean => isStale && !isStopped;
  const drain = async (): Promise<void> => {
    while (isDue()) {
      // Let the edit that triggered this reach its other listeners first.
      await Promise.resolve();
      isStale = false;
      const session = useWorkspace.getState().open?.session;
      if (!session) break;
      const errors = problemsOfSet(session).filter(blocksExport).length;
      if (errors === 0) await send(session);
      hasBundle ||= errors === 0;
      if (!isStopped) useServer.setState({ serving: { ...serving, errors, hasBundle } });
      await pause(PAUSE_MS);
    }
    isBusy = false;
  };
  const wake = (): void => {
    isStale = true;
    if (isBusy) return;
    isBusy = true;
    drain().catch((error: unknown) => {
      forget();
      showMessage('The set is no longer served', describeError(error));
    });
  };
  let watched: { session: Session; stop: () => void } | undefined;
  const watch = (): void => {
    const session = useWorkspace.getState().open?.session;
    if (!session || session === watched?.session) return;
    watched?.stop();
    watched = { session, stop: session.subscribe(wake) };
    wake();
  };
  const stopWatching = useWorkspace.subscribe(watch);
  watch();
  return () => {
    isStopped = true;
    stopWatching();
    watched?.stop();
  };
}

function forget(): void {
  useServer.getState().stopFeeding?.();
  sessionStorage.removeItem(ADDRESS_KEY);
  useServer.setState({ serving: undefined, stopFeeding: undefined });
}

/** A null port stops serving. Throws a `ServerError` for an address that cannot be used. */
export async function serveOn(call: Call, address: RequestOf<'serve'>): Promise<void> {
  forget();
  const { url } = await call('serve', address);
  if (url === null) return;
  const serving = { url, errors: 0, hasBundle: false };
  sessionStorage.setItem(
    ADDRESS_KEY,
    JSON.stringify({ ...address, port: address.port || Number(new URL(url).port) }),
  );
  useServer.setState({ stopFeeding: feed(call, serving) });
}

/** Resumes serving if this tab was serving before a reload. */
export async function resumeServing(call: Call): Promise<void> {
  try {
    const stored = sessionStorage.getItem(ADDRESS_KEY);
    if (stored !== null) await serveOn(call, ROUTES.serve.request.parse(JSON.parse(stored)));
  } catch {
    // Ignore the failure: the top bar shows that nothing is served, and starting by hand shows the reason.
  }
}
