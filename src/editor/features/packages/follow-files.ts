import { pause } from '../../../prefab/common/pause';
import type { PageFile } from '../../../set/files/packages';
import { type Call, RETRY_MS } from '../linked-folder/server-client';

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
    // Ignore a failure: the banner about the local server already explains it.
    const answer = await call('pageFiles', { paths, after }, signal).catch(() => undefined);
    if (isWanted() && (answer ? answer.files : after === undefined)) onRead(answer?.files ?? []);
    after = answer?.stamp ?? after ?? '';
    if (!answer) await pause(RETRY_MS);
  }
}
