import { SquareArrowOutUpRight } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { withPlainLineEnds } from '../../../set/files/line-ends';
import type { Place } from '../../../set/patch/protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { CodeLines } from '../../widgets/CodeLines';
import { highlightCode } from '../../widgets/highlight-code';
import { Modal } from '../../widgets/Modal';
import type { WorkingCopy } from './working-copy';

interface SourceDialogProps {
  readonly workingCopy: WorkingCopy;
  readonly place: Place;
  readonly onClose: () => void;
}

export function SourceDialog({
  workingCopy,
  place: { file, line },
  onClose,
}: SourceDialogProps): ReactElement {
  const [lines, setLines] = useState<string[]>();
  const [failure, setFailure] = useState<string>();
  const fail = (error: unknown): void => setFailure(describeError(error));
  useEffect(() => {
    workingCopy
      .source()
      .then(
        ({ files }) =>
          setLines(
            withPlainLineEnds(files.find(({ path }) => path === file)?.text ?? '').split('\n'),
          ),
        fail,
      );
  }, [workingCopy, file]);
  const { openInEditor } = workingCopy;
  const footer = (
    <>
      <span className="grow faint">
        {workingCopy.isInFolder ? 'As it is in the folder' : 'As it was opened'}, without the
        changes that are not saved yet.
      </span>
      <button type="button" className="button" onClick={onClose}>
        Close
      </button>
      {openInEditor && (
        <button
          type="button"
          className="button primary"
          onClick={() => void openInEditor(file, line).then(onClose, fail)}
        >
          <SquareArrowOutUpRight /> Open in your editor
        </button>
      )}
    </>
  );
  return (
    <Modal title={`${file}, line ${line}`} size="wide" onClose={onClose} footer={footer}>
      {failure && <Notice tone="error">{failure}</Notice>}
      <div className="plan-view grow">
        {lines && (
          <CodeLines label="Source" lines={lines} render={highlightCode} markedLine={line} />
        )}
      </div>
    </Modal>
  );
}
