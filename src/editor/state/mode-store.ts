// Holds the mode of the open set. `mode.ts` has its transitions.
import { createStore, useStore } from 'zustand';
import type { Id } from '../../document/records';
import { useSession } from './hooks';
import { useLayout } from './layout-store';
import {
  pendingDropIn,
  testPageIn,
  DESIGN,
  hasWorkbench,
  type Mode,
  type ModeEvent,
  nextMode,
  pageIn,
  placedDropIn,
  runIn,
  type StageName,
  templateIn,
} from './mode';
import type { Session } from './session';

const store = createStore<{ readonly mode: Mode; readonly root?: Session }>(() => ({
  mode: DESIGN,
}));

export const currentMode = (): Mode => store.getState().mode;

export function useMode<Value>(select: (mode: Mode) => Value): Value {
  return useStore(store, ({ mode }) => select(mode));
}

export const useStageName = (): StageName => useMode(({ stage }) => stage.name);

/** What the tree, canvas and inspector show: a page, a child template, or the set. */
export function useDisplayedSession(): Session {
  const { root } = useSession();
  return useMode((mode) =>
    hasWorkbench(mode) ? root : (pageIn(mode)?.session ?? templateIn(mode)?.session ?? root),
  );
}

/** Sets the mode, and opens or closes the dock's tabs on what a pop-up did, which need its result. */
function show(mode: Mode, root: Session): void {
  const [before, placed] = [placedDropIn(currentMode()), placedDropIn(mode)];
  store.setState({ mode, root });
  if (placed === before) return;
  const { dockTab } = useLayout.getState();
  if (placed?.changes) useLayout.setState({ dockTab: 'changes', isDockOpen: true });
  else if (dockTab === 'changes' || dockTab === 'log')
    useLayout.setState({ dockTab: 'problems', isDockOpen: false });
}

export function changeMode(event: ModeEvent): void {
  const { mode, root } = store.getState();
  if (!root) return;
  show(nextMode(mode, event, root), root);
  if (event.type === 'openTemplate') useLayout.setState({ libraryTab: 'palette' });
  if (event.type === 'enter' && event.stage === 'play') useLayout.setState({ isDockOpen: false });
}

/** Call this before editing the set's own prefabs, so that the user sees the edit. */
export const backToDesign = (): void => changeMode({ type: 'enter', stage: 'design' });

/** A test page stays open while the set's selection changes, so picking a prefab must close it. */
export function showPrefab({ root }: Session, id: Id): void {
  if (testPageIn(currentMode())) backToDesign();
  root.select(id);
}

export const openPopupWorkbench = (line?: number): void =>
  changeMode({ type: 'openPopupWorkbench', line });

/** A set opens in Design, and from then on the mode follows its selection. */
export function startModeFor(root: Session): void {
  show(DESIGN, root);
  root.view.subscribe((view, before) => {
    if (store.getState().root !== root) return;
    if (view.prefabId !== before.prefabId) changeMode({ type: 'prefabSelected' });
    else if (view.nodeId !== before.nodeId) changeMode({ type: 'nodeSelected' });
  });
}

/** False during Play, while a pop-up is open, and while the page lacks some of its parts. */
export function useIsEditable(): boolean {
  const isFrozen = useStore(useDisplayedSession().view, (view) => view.isFrozen);
  const modeAllowsEdits = useMode(
    (mode) =>
      mode.stage.name === 'design' ||
      (!runIn(mode) && !pendingDropIn(mode) && pageIn(mode) !== undefined),
  );
  return modeAllowsEdits && !isFrozen;
}

/** Calls `listener` when a test page of this set is opened or left. */
export function onTestPageChange(root: Session, listener: () => void): void {
  const stop = store.subscribe((now, before) => {
    if (now.root !== root) stop();
    else if (testPageIn(now.mode)?.pageId !== testPageIn(before.mode)?.pageId) listener();
  });
}
