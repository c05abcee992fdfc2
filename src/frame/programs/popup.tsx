// The entry of a pop-up’s frame.
import interUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import { createRoot } from 'react-dom/client';
import { listenToEditor, tellEditor } from '../common/editor-port';
import { forwardShortcuts } from '../common/shortcuts';
import type { Library } from '../messages/popup-messages';
import { captureConsole, clearLog } from '../popup/log';
import { recordAnswers, startAnswersFor } from '../popup/record-answers';
import { guessAnswers } from '../popup/run/guess-answers';
import { compilePopupAhead } from '../popup/run/opening';
import { PopupHost } from '../popup/run/PopupHost';
import uiCss from '../../ui/ui.css?inline';
import tokensCss from '../../ui/tokens.css?inline';
import popupCss from '../popup/popup.css?inline';

const fontCss = `@font-face { font-family: 'Inter Variable'; font-weight: 100 900; src: url(${interUrl}); }`;

const style = document.head.appendChild(document.createElement('style'));
style.textContent = [fontCss, tokensCss, uiCss, popupCss].join('\n');

const root = createRoot(document.body.appendChild(document.createElement('div')));

let library: Library = [];
captureConsole();
forwardShortcuts();
recordAnswers();

listenToEditor((message) => {
  switch (message.type) {
    case 'ping':
      return tellEditor({ type: 'pong' });
    case 'setLibrary':
      library = message.library;
      return undefined;
    case 'prepareCode':
      return compilePopupAhead(message.popup ?? '');
    case 'guessAnswers':
      return void guessAnswers();
    case 'openPopup':
      clearLog();
      startAnswersFor(message.opening);
      return root.render(<PopupHost key={message.opening} request={message} library={library} />);
  }
});
