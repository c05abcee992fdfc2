import type { ReactElement } from 'react';
import { ChangesDialog } from './ChangesDialog';
import { SourceDialog } from './SourceDialog';
import { useSource } from './source-store';

const close = (): void => useSource.setState({ dialog: undefined });

export function SourceDialogs(): ReactElement | undefined {
  const { home, dialog } = useSource();
  if (!home || !dialog) return undefined;
  return dialog === 'changes' ? (
    <ChangesDialog home={home} onClose={close} />
  ) : (
    <SourceDialog home={home} place={dialog} onClose={close} />
  );
}
