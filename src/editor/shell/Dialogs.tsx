import type { ReactElement } from 'react';
import { BaseDialog } from '../features/base-set/BaseDialog';
import { NewComponentDialog } from '../features/code/NewComponentDialog';
import { CommandPalette } from '../features/commands/CommandPalette';
import { ShortcutSheet } from '../features/commands/ShortcutSheet';
import { ExportDialog } from '../features/export/ExportDialog';
import { PackagesDialog } from '../features/packages/PackagesDialog';
import { useSource } from '../features/source/source-store';
import { SourceDialogs } from '../features/source/SourceDialogs';
import { NewSetDialog } from '../features/workspace/NewSetDialog';
import { OpenDialog } from '../features/workspace/OpenDialogs';
import { RestoreDialog } from '../features/workspace/RestoreDialog';
import { useLayout } from '../state/layout-store';
import { PanelBoundary } from './PanelBoundary';

const close = (): void => useLayout.setState({ dialog: undefined });

export function Dialogs(): ReactElement {
  const dialog = useLayout((layout) => layout.dialog);
  const hasSource = useSource(({ workingCopy }) => workingCopy !== undefined);
  return (
    <PanelBoundary key={dialog}>
      {dialog === 'export' && <ExportDialog onClose={close} />}
      {(dialog === 'commands' || dialog === 'add') && (
        <CommandPalette onlyAdds={dialog === 'add'} onClose={close} />
      )}
      {dialog === 'shortcuts' && <ShortcutSheet onClose={close} />}
      {(dialog === 'url' || dialog === 'paste') && <OpenDialog kind={dialog} onClose={close} />}
      {dialog === 'restore' && <RestoreDialog onClose={close} />}
      {dialog === 'base' && <BaseDialog onClose={close} />}
      {dialog === 'packages' && <PackagesDialog onClose={close} />}
      {dialog === 'newComponent' && <NewComponentDialog onClose={close} />}
      {dialog === 'newSet' && <NewSetDialog onClose={close} />}
      {hasSource && <SourceDialogs />}
    </PanelBoundary>
  );
}
