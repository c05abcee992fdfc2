// Holds the mode of the open set. `mode.ts` has its transitions.
import { createStore, useStore } from 'zustand';
import { useSession } from './hooks';
import { useLayout } from './layout-store';
import {
  DESIGN,
  hasWorkbench,
  type Mode,
  type ModeEvent,
  nextMode,
  placedDropIn,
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

/** What the tree, canvas and inspector show: a test drop's result, a child template, or the set. */
export function useDisplayedSession(): Session {
  const { root } = useSession();
  return useMode((mode) =>
    hasWorkbench(mode) ? root : (placedDropIn(mode)?.result ?? templateIn(mode)?.session ?? root),
  );
}

/** The dock has tabs on what a pop-up did, which come and go with its result. */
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

/** For before an edit of the set's own prefabs, which must not happen out of sight. */
export const backToDesign = (): void => changeMode({ type: 'enter', stage: 'design' });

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
