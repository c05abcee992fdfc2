import type { ReactElement } from 'react';
import { ChangesDialog } from './ChangesDialog';
import { useSource } from './source-store';
import { SourceDialog } from './SourceDialog';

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
