import launchEditor from 'launch-editor';
import { ServerError } from '../../set/folder-protocol';

/** A missing editor is reported within moments, but a successful start is never reported. */
const FAILURE_WAIT_MS = 400;

/** In the editor that `LAUNCH_EDITOR` names, or else one that is running, or that of `VISUAL` or `EDITOR`. */
export function openInEditor(path: string, line: number): Promise<void> {
  return new Promise((resolve, reject) => {
    launchEditor(`${path}:${line}`, undefined, (_, cause) => {
      const advice = 'Start your editor first, or name its command in LAUNCH_EDITOR.';
      reject(
        new ServerError(
          `${cause ? `The editor could not be opened: ${cause}` : 'No editor was found'}. ${advice}`,
          500,
        ),
      );
    });
    setTimeout(resolve, FAILURE_WAIT_MS);
  });
}
