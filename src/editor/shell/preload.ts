// Whenever the user pauses, starts the frames and loads the code that Test drop and Play will need.
import { prepareCodeInSpare, startSpareFrame } from '../../frame/host/frame';
import { objectsIn } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { sampleRecords } from '../features/play/records';
import { useWorkspace } from '../features/workspace/workspace';
import type { Session } from '../state/session';
import { toolboxOf } from '../state/toolbox';

const PAUSE_MS = 600;

function prepareCode({ doc, status, view }: Session): void {
  const { prefabId } = view.getState();
  const popup = prefabId && viewPrefab(doc.read.prefab(prefabId).fields).beforeCreate;
  if (popup) prepareCodeInSpare('popup', popup, { popup, components: [] });
  const { components } = status.drawn.assets;
  prepareCodeInSpare('canvas', components, { components: objectsIn(components) });
}

async function prepareModes(session: Session): Promise<void> {
  await toolboxOf(session);
  await sampleRecords().loadEngine();
}

/** Returns whether there is more to do. One frame starts per pause, since starting blocks the canvas. */
function prepareNext(): boolean {
  const { session } = useWorkspace.getState().open ?? {};
  if (!session) return false;
  if (startSpareFrame('canvas') || startSpareFrame('popup')) return true;
  prepareCode(session);
  // Whatever fails here is tried again, and reported, when it is needed.
  prepareModes(session).catch(() => undefined);
  return false;
}

export function preloadWhenIdle(): void {
  let timer: number | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => prepareNext() && wait(), PAUSE_MS);
  };
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, wait, true);
  addEventListener('pointermove', wait, { once: true });
}
