import { Wand2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FileProblem } from '../../../prefab/checks/file-problem';
import { describeError } from '../../../ui/ErrorBoundary';
import { showMessage, showToast } from '../../state/feedback';
import { useServer } from '../linked-folder/server-store';

/** Only a linked folder's files can be written. Elsewhere the message says what to do. */
export function FileFixButton({ problem }: { readonly problem: FileProblem }): ReactElement | null {
  const call = useServer((server) => server.sync && server.call);
  const { file, line, message, fix } = problem;
  if (!call || !fix) return null;
  const write = (): void =>
    void call('fixFile', { file, line, message }).then(
      () => showToast(`Changed ${file}, and kept a backup.`),
      (error: unknown) => showMessage('The file was not changed', describeError(error)),
    );
  return (
    <button
      type="button"
      className="button small fix"
      title={`Changes ${file} on disk`}
      onClick={write}
    >
      <Wand2 />
      <span className="truncate">{fix.label}</span>
    </button>
  );
}
