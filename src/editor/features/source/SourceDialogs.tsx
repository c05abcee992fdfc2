import type { ReactElement } from 'react';
import { ChangesDialog } from './ChangesDialog';
import { useSource } from './source-store';
import { SourceDialog } from './SourceDialog';

const close = (): void => useSource.setState({ dialog: undefined });

export function SourceDialogs(): ReactElement | undefined {
  const { workingCopy, dialog } = useSource();
  if (!workingCopy || !dialog) return undefined;
  return dialog === 'changes' ? (
    <ChangesDialog workingCopy={workingCopy} onClose={close} />
  ) : (
    <SourceDialog workingCopy={workingCopy} place={dialog} onClose={close} />
  );
}
