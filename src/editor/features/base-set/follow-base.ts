// Keeps the open set supplied with the base set that it has chosen.
import { type BaseChoice, SET_ID } from '../../../document/records';
import { describeError } from '../../../ui/ErrorBoundary';
import { useServer } from '../linked-folder/server-store';
import { type OpenSet, useWorkspace } from '../workspace/workspace';
import { readBase } from './read-base';

/** `--base` applies to the linked folder's set or, if no folder is linked, to every set. */
export function givenBaseOf({ id }: OpenSet): BaseChoice | undefined {
  const { basePath, linkedSetId = id } = useServer.getState();
  return basePath !== undefined && linkedSetId === id ? { path: basePath } : undefined;
}

function follow(open: OpenSet): () => void {
  const { session } = open;
  let current: string | undefined;
  let reading = new AbortController();
  const update = (): void => {
    const choice = givenBaseOf(open) ?? session.doc.read.set().base;
    if (JSON.stringify(choice) === current) return;
    current = JSON.stringify(choice);
    reading.abort();
    reading = new AbortController();
    const { signal } = reading;
    const name = choice && ('path' in choice ? choice.path : choice.name);
    session.replaceBase(name === undefined ? undefined : { name });
    if (choice)
      readBase(open, choice, signal).catch((error: unknown) => {
        if (!signal.aborted)
          session.replaceBase({ name: name ?? '', failure: describeError(error) });
      });
  };
  const stop = session.watch(SET_ID, update);
  update();
  return () => {
    stop();
    reading.abort();
  };
}

export function followBases(): void {
  let stop: (() => void) | undefined;
  useWorkspace.subscribe(({ open }, before) => {
    if (open === before.open) return;
    stop?.();
    stop = open && follow(open);
  });
}
