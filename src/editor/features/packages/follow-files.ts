import type { PageFile } from '../../../set/files/packages';
import type { Call } from '../linked-folder/server-client';

const RETRY_MS = 2000;

/** Calls back with the listed files of the linked folder, now and whenever one changes. */
export async function followPageFiles(
  call: Call,
  paths: readonly string[],
  signal: AbortSignal,
  onRead: (files: readonly PageFile[]) => void,
): Promise<void> {
  let after: string | undefined;
  const isWanted = (): boolean => !signal.aborted;
  while (isWanted()) {
    // The banner about the local server says why it does not answer.
    const answer = await call('pageFiles', { paths, after }, signal).catch(() => undefined);
    if (isWanted() && (answer ? answer.files : after === undefined)) onRead(answer?.files ?? []);
    after = answer?.stamp ?? after ?? '';
    if (!answer) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
