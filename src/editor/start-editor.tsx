import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followBases } from './features/base-set/follow-base';
import { followCodeEdits } from './features/code/follow-code-edits';
import { openTestPage } from './features/library/test-pages';
import { connect } from './features/linked-folder/connect';
import { takeToken } from './features/linked-folder/token';
import { followKeptSources } from './features/source/follow-kept-source';
import { guardAgainstClosing } from './features/workspace/closing';
import { openFirstSet } from './features/workspace/first-set';
import { recallPlace } from './features/workspace/last-place';
import { useWorkspace } from './features/workspace/workspace';
import { App } from './shell/App';
import { preloadWhenIdle } from './shell/preload';
import { useLayout } from './state/layout-store';
import { applyPreferences } from './state/preferences';
import { keepFocusInPanels } from './widgets/panel-focus';

async function openSet(): Promise<void> {
  const token = takeToken();
  const { setId, pageId } = recallPlace() ?? {};
  await openFirstSet(token === undefined ? undefined : await connect(token));
  const { open } = useWorkspace.getState();
  if (pageId === undefined || !open || open.id !== setId) return;
  useLayout.setState({ libraryTab: 'pages' });
  await openTestPage(open.session, pageId);
}

export function startEditor(): void {
  applyPreferences();
  guardAgainstClosing();
  keepFocusInPanels();
  followKeptSources();
  followBases();
  followCodeEdits();
  preloadWhenIdle();
  void openSet();

  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
