import '@fontsource-variable/inter/wght.css';
import { startEditor } from './start-editor';
import '../ui/tokens.css';
import '../ui/ui.css';
import './widgets/widgets.css';
import './shell/shell.css';
import './features/test-pages/test-pages.css';
import './features/library/library.css';
import './features/tree/tree.css';
import './features/drag/drag.css';
import './features/canvas/canvas.css';
import './features/inspector/inspector.css';
import './features/dock/dock.css';
import './widgets/workbench.css';
import './features/popup/popup.css';
import './features/wiring/wiring.css';
import './features/linked-folder/linked-folder.css';
import './features/source/source.css';
import './features/commands/commands.css';
import './features/code/code.css';
import './features/packages/packages.css';
import './widgets/code-editor.css';
import './widgets/splitter.css';

// `prefab-editor test` serves this page with that mark.
if ('trials' in document.documentElement.dataset) void import('./trials/start-trials');
else startEditor();
