// The entry of the canvas frame.
import roboto300 from '@fontsource/roboto/files/roboto-latin-300-normal.woff2?inline';
import roboto400 from '@fontsource/roboto/files/roboto-latin-400-normal.woff2?inline';
import roboto500 from '@fontsource/roboto/files/roboto-latin-500-normal.woff2?inline';
import roboto700 from '@fontsource/roboto/files/roboto-latin-700-normal.woff2?inline';
import iconFont from 'material-icons/iconfont/material-icons.woff2?inline';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { SampleApp } from '../../sample-app/sample-app';
import { describeError } from '../../ui/ErrorBoundary';
import { levelsAt, scrollAt, scrollTo } from '../canvas/geometry';
import { designMode } from '../canvas/mode';
import { NodeView, ThemeContext } from '../canvas/NodeView';
import { shareReactWithPackages } from '../canvas/packages';
import { preparePage } from '../canvas/page-globals';
import { blockRemoteContent, forgetBlockedContent } from '../canvas/remote-content';
import { Reporter } from '../canvas/reporter';
import { Scene, SceneContext } from '../canvas/scene';
import { createTheme, FONT_VARIABLES } from '../canvas/theme';
import { listenToEditor, tellEditor } from '../common/editor-port';
import { forwardShortcuts } from '../common/shortcuts';
import type { CanvasStart } from '../messages/canvas-messages';
import type { ToFrame } from '../messages/messages';
import { startPlay } from '../play/play-mode';
import { receive } from '../play/requests';
import canvasCss from '../canvas/canvas.css?inline';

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

function start(settings: CanvasStart): (message: ToFrame) => void {
  let scriptFault: string | undefined;
  try {
    tellEditor({ type: 'drawing', component: '' });
    preparePage(settings.script, settings.play !== undefined);
  } catch (error) {
    scriptFault = describeError(error);
  }
  if (settings.packageUrl === null) blockRemoteContent();
  else shareReactWithPackages();
  const getApp = (): SampleApp => scene.app;
  const play = settings.play && startPlay(settings.play, getApp);
  if (play) forwardShortcuts();
  const scene: Scene = new Scene(settings, play?.mode ?? designMode(getApp));
  const reporter = play ? undefined : new Reporter(scene);
  let theme = createTheme({});

  const render = (): void =>
    root.render(
      <SceneContext.Provider value={scene}>
        <ThemeContext.Provider value={theme}>
          {scriptFault && (
            <p className="canvas-stand-in" data-stand-in="fault" role="alert">
              <strong>bundle.js</strong> failed: {scriptFault}
            </p>
          )}
          {scene.root && <NodeView key={scene.generation} uuid={scene.root.id} position={0} />}
        </ThemeContext.Provider>
      </SceneContext.Provider>,
    );

  return (message) => {
    switch (message.type) {
      case 'setColors':
        theme = createTheme(message.colors);
        return render();
      case 'draw':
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
      case 'answer':
        return receive(message);
      case 'callFunction':
        return play?.interactions.callByHand(message.nodeId, message.name);
      case 'scroll':
        return scrollAt(message.point, message.by);
    }
  };
}

let handle: ((message: ToFrame) => void) | undefined;

listenToEditor((message) => {
  if (message.type === 'ping') tellEditor({ type: 'pong' });
  else if (message.type === 'startCanvas') handle = start(message);
  else handle?.(message);
});
