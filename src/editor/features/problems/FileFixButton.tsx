import { Wand2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FileProblem } from '../../../prefab/checks/file-problem';
import { describeError } from '../../../ui/ErrorBoundary';
import { showToast, tell } from '../../state/feedback';
import { useLink } from '../linked-folder/server-store';

/** Only a linked folder's files can be written. Elsewhere the message says what to do. */
export function FileFixButton({ problem }: { readonly problem: FileProblem }): ReactElement | null {
  const call = useLink((link) => link.sync && link.call);
  const { file, line, message, fix } = problem;
  if (!call || !fix) return null;
  const write = (): void =>
    void call('fixFile', { file, line, message }).then(
      () => showToast(`Changed ${file}, and kept a backup.`),
      (error: unknown) => tell('The file was not changed', describeError(error)),
    );
  return (
    <button
      type="button"
      className="button small mend"
      title={`Changes ${file} on disk`}
      onClick={write}
    >
      <Wand2 />
      <span className="truncate">{fix.label}</span>
    </button>
  );
}
