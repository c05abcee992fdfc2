import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { loadChoiceList } from '../ui/Picker';
import { followBases } from './features/base-set/follow-base';
import { followCodeEdits } from './features/code/follow-code';
import { takeToken } from './features/linked-folder/token';
import { followKeptSources } from './features/source/follow-kept-source';
import { guardAgainstClosing } from './features/workspace/closing';
import { completeChecks } from './features/workspace/complete-checks';
import { openFirstSet } from './features/workspace/first-set';
import { recallPlace } from './features/workspace/last-place';
import { useWorkspace } from './features/workspace/workspace';
import { App } from './shell/App';
import { getReadyInPauses } from './shell/get-ready';
import { useLayout } from './state/layout-store';
import { applyPreferences } from './state/preferences';
import { preloadParts } from './widgets/on-demand';
import { keepFocusInPanels } from './widgets/panel-focus';

/** What the first screen can do without is fetched at the first sign of a user. */
function loadRestAtFirstInput(): void {
  const firstInput = new AbortController();
  for (const type of ['pointermove', 'pointerdown', 'keydown', 'dragenter'])
    addEventListener(
      type,
      () => {
        firstInput.abort();
        preloadParts('light');
        getReadyInPauses();
        loadChoiceList().catch(() => undefined);
        void completeChecks();
      },
      { signal: firstInput.signal, capture: true },
    );
}

async function openSet(): Promise<void> {
  const token = takeToken();
  const { setId, pageId } = recallPlace() ?? {};
  const isOpen = token && (await (await import('./features/linked-folder/connect')).connect(token));
  if (!isOpen) await openFirstSet();
  const { open } = useWorkspace.getState();
  if (pageId === undefined || !open || open.id !== setId) return;
  useLayout.setState({ libraryTab: 'pages' });
  await (await import('./features/library/test-pages')).openTestPage(open.session, pageId);
}

export function startEditor(): void {
  applyPreferences();
  guardAgainstClosing();
  keepFocusInPanels();
  followKeptSources();
  followBases();
  followCodeEdits();
  loadRestAtFirstInput();
  void openSet();

  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
