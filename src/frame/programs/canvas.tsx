// The entry of the canvas frame.
import roboto300 from '@fontsource/roboto/files/roboto-latin-300-normal.woff2?inline';
import roboto400 from '@fontsource/roboto/files/roboto-latin-400-normal.woff2?inline';
import roboto500 from '@fontsource/roboto/files/roboto-latin-500-normal.woff2?inline';
import roboto700 from '@fontsource/roboto/files/roboto-latin-700-normal.woff2?inline';
import iconFont from 'material-icons/iconfont/material-icons.woff2?inline';
import { Fragment, useMemo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { SampleApp } from '../../sample-app/sample-app';
import { compileComponentsAhead } from '../canvas/definitions';
import { describedProperties } from '../canvas/described-properties';
import { levelsAt, scrollAt, scrollTo } from '../canvas/geometry';
import { listStandIns } from '../canvas/list-stand-ins';
import { designMode } from '../canvas/mode';
import { shareReactWithModules } from '../canvas/module-service';
import { NodeView, ThemeContext } from '../canvas/NodeView';
import { supplyPackages } from '../canvas/packages';
import { preparePage } from '../canvas/page-globals';
import { loadPageParts } from '../canvas/page-parts';
import { blockRemoteContent, forgetBlockedContent } from '../canvas/remote-content';
import { Reporter } from '../canvas/reporter';
import { Scene, SceneContext } from '../canvas/scene';
import { createTheme, FONT_VARIABLES } from '../canvas/theme';
import { listenToEditor, tellEditor } from '../common/editor-port';
import { forwardShortcuts } from '../common/shortcuts';
import {
  forgetUncaughtFaults,
  noteUncaughtFault,
  useTroubles,
  watchUncaught,
} from '../faults/troubles';
import type { CanvasStart } from '../messages/canvas-messages';
import type { CodeFault } from '../messages/code-messages';
import type { ToFrame } from '../messages/messages';
import { noteOnce } from '../play/causes';
import { startPlay } from '../play/play-mode';
import { receive } from '../play/requests';
import canvasCss from '../canvas/canvas.css?inline';
import { takeTokens } from '../play/visitor-tokens';

/** The components of other prefabs are compiled once the editor has started. */
const COMPILE_REST_AFTER_MS = 2500;

const face = (family: string, weight: string, url: string): string =>
  `@font-face { font-family: '${family}'; font-weight: ${weight}; src: url(${url}); }`;

document.head.appendChild(document.createElement('style')).textContent = [
  ...Object.entries({ 300: roboto300, 400: roboto400, 500: roboto500, 700: roboto700 }).map(
    ([weight, url]) => face('Roboto', weight, url),
  ),
  face('Material Icons', '400', iconFont),
  `:root { ${FONT_VARIABLES} }`,
  canvasCss,
].join('\n');

const page = document.body.appendChild(document.createElement('div'));
page.id = 'page';
const root = createRoot(page);

function PageFaults({ faults }: { readonly faults: CodeFault[] }): null {
  useTroubles(useMemo(() => ({ faults }), [faults]));
  return null;
}

function start(settings: CanvasStart, pageFaults: CodeFault[]): (message: ToFrame) => void {
  const getApp = (): SampleApp => scene.app;
  const play = settings.play && startPlay(settings.play, getApp);
  if (play) forwardShortcuts();
  // Play's timeline shows all uncaught errors. In Design, report only those from the set's code.
  else watchUncaught((fault) => fault.name && noteUncaughtFault(fault));
  const scene: Scene = new Scene(settings, play?.mode ?? designMode(getApp));
  const reporter = play ? undefined : new Reporter(scene);
  let theme = createTheme({});

  // Components read this with and without `window.` before it.
  Object.assign(window, {
    artifact: {
      get properties() {
        return describedProperties(scene.app);
      },
      get theme() {
        return theme;
      },
    },
  });
  const { Page = Fragment } = scene.mode;
  const render = (): void =>
    root.render(
      <SceneContext.Provider value={scene}>
        <ThemeContext.Provider value={theme}>
          <PageFaults faults={pageFaults} />
          {scene.root && (
            <Page key={scene.generation}>
              <NodeView uuid={scene.root.id} position={0} />
            </Page>
          )}
        </ThemeContext.Provider>
      </SceneContext.Provider>,
    );

  return (message) => {
    switch (message.type) {
      case 'setColors':
        theme = createTheme(message.colors);
        return render();
      case 'define':
        forgetUncaughtFaults();
        play?.interactions.define(message.interactions);
        flushSync(() => scene.define(message));
        if (!play) {
          const templates = message.components.map(({ template }) => template);
          setTimeout(() => void compileComponentsAhead(templates), COMPILE_REST_AFTER_MS);
        }
        return reporter?.schedule();
      case 'packages':
        return supplyPackages(message, settings.packageUrl);
      case 'draw':
        forgetUncaughtFaults();
        if (message.root) {
          forgetBlockedContent();
          page.dataset.kind = message.root.isPage ? 'page' : 'piece';
          window.scrollTo(0, 0);
        }
        flushSync(() => {
          scene.apply(message);
          if (message.root) render();
        });
        tellEditor({ type: 'drawn', revision: message.revision });
        return reporter?.schedule();
      case 'select':
        if (reporter) reporter.selectedIds = message.ids;
        if (message.scrolls) message.ids.slice(-1).forEach(scrollTo);
        return reporter?.schedule();
      case 'probe':
        return tellEditor({
          type: 'probed',
          token: message.token,
          levels: levelsAt(scene, message.point, message.forDrop),
        });
      case 'listStandIns':
        return void listStandIns();
      case 'showPage':
        return play?.show(message);
      case 'leavePage':
        return flushSync(() => root.render(null));
      case 'setTokens':
        return takeTokens(message.tokens);
      case 'answer':
        return receive(message);
      case 'callFunction':
        return play?.interactions.callByHand(message.nodeId, message.name);
      case 'scroll':
        return scrollAt(message.point, message.by);
    }
  };
}

/** Messages wait here until the page's scripts have loaded. */
const waiting: ToFrame[] = [];
let handle = (message: ToFrame): void => void waiting.push(message);

async function prepare(settings: CanvasStart): Promise<void> {
  tellEditor({ type: 'drawing', component: '' });
  preparePage(settings.play !== undefined);
  if (settings.packageUrl === null)
    blockRemoteContent(
      (host) =>
        settings.play &&
        noteOnce(
          `The page asked ${host} for something, and network access is off. Turn it on in Design.`,
        ),
    );
  else shareReactWithModules();
  handle = start(settings, await loadPageParts(settings));
  for (const message of waiting.splice(0)) handle(message);
}

listenToEditor((message) => {
  if (message.type === 'ping') tellEditor({ type: 'pong' });
  else if (message.type === 'prepareCode') void compileComponentsAhead(message.components);
  else if (message.type === 'startCanvas') void prepare(message);
  else handle(message);
});
