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
  placedIn,
  type StageName,
  templateIn,
} from './mode';
import type { Session } from './session';

const store = createStore<{ readonly mode: Mode; readonly set?: Session }>(() => ({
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
    hasWorkbench(mode) ? root : (placedIn(mode)?.result ?? templateIn(mode)?.session ?? root),
  );
}

/** The dock has tabs on what a pop-up did, which come and go with its result. */
function show(mode: Mode, set: Session): void {
  const [before, placed] = [placedIn(currentMode()), placedIn(mode)];
  store.setState({ mode, set });
  if (placed === before) return;
  const { dockTab } = useLayout.getState();
  if (placed?.changes) useLayout.setState({ dockTab: 'changes', isDockOpen: true });
  else if (dockTab === 'changes' || dockTab === 'log')
    useLayout.setState({ dockTab: 'problems', isDockOpen: false });
}

export function changeMode(event: ModeEvent): void {
  const { mode, set } = store.getState();
  if (!set) return;
  show(nextMode(mode, event, set), set);
  if (event.type === 'openTemplate') useLayout.setState({ libraryTab: 'palette' });
  if (event.type === 'enter' && event.stage === 'play') useLayout.setState({ isDockOpen: false });
}

/** For before an edit of the set's own prefabs, which must not happen out of sight. */
export const backToDesign = (): void => changeMode({ type: 'enter', stage: 'design' });

export const openPopupWorkbench = (line?: number): void =>
  changeMode({ type: 'openPopupWorkbench', line });

/** A set opens in Design, and from then on the mode follows its selection. */
export function startModeFor(set: Session): void {
  show(DESIGN, set);
  set.view.subscribe((view, before) => {
    if (store.getState().set !== set) return;
    if (view.prefabId !== before.prefabId) changeMode({ type: 'prefabSelected' });
    else if (view.nodeId !== before.nodeId) changeMode({ type: 'nodeSelected' });
  });
}
