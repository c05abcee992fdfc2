import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../ui/tokens.css';
import '../ui/ui.css';
import './widgets/widgets.css';
import './shell/shell.css';
import './library/library.css';
import './tree/tree.css';
import './drag/drag.css';
import './canvas/canvas.css';
import './inspector/inspector.css';
import './dock/dock.css';
import './shell/bench.css';
import './popup/popup.css';
import './wiring/wiring.css';
import './link/link.css';
import './source/source.css';
import './commands/commands.css';
import './shell/splitter.css';
import { App } from './shell/App';
import { openFirstSet } from './workspace/opening';
import { loadDeferredChecks } from '../prefab/checks/deferred';
import { applyPreferences } from './shell/preferences';
import { preloadParts } from './widgets/on-demand';
import { guardAgainstClosing } from './workspace/closing';
import { useWorkspace } from './workspace/workspace';
import { takeToken } from './link/token';
import { startSpareCanvas } from '../frame/host/frame';
import { keepFocusInPanels } from './shell/panel-focus';
import { followKeptSources } from './source/follow-kept';
import { prefabsOf } from '../document/tree';
import { objectsIn } from '../prefab/fields';
import { asText } from '../prefab/common/json';

applyPreferences();
guardAgainstClosing();
keepFocusInPanels();
followKeptSources();

async function completeChecks(): Promise<void> {
  await loadDeferredChecks(({ parseAhead }) => {
    const { session } = useWorkspace.getState().open ?? {};
    if (!session) return undefined;
    const popups = prefabsOf(session.doc.read).map(({ fields }) => asText(fields.beforeCreate));
    return parseAhead(objectsIn(session.assets.components), popups, session.catalog);
  });
  useWorkspace.getState().open?.session.checkAgain();
}

/** What the first screen can do without is fetched at the first sign of a user. */
const firstInput = new AbortController();
for (const type of ['pointermove', 'pointerdown', 'keydown', 'dragenter'])
  addEventListener(
    type,
    () => {
      firstInput.abort();
      preloadParts();
      void completeChecks();
    },
    { signal: firstInput.signal, capture: true },
  );

async function start(): Promise<void> {
  const token = takeToken();
  const isOpen = token && (await (await import('./link/connect')).connect(token));
  if (!isOpen) await openFirstSet();
}

void start();
startSpareCanvas();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
