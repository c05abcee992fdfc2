import type { ReactElement } from 'react';
import { useSource } from '../features/source/source-store';
import { useIsAwaited } from '../features/workspace/awaited';
import { useLayout } from '../state/layout-store';
import { onDemand } from '../widgets/on-demand';
import { PanelBoundary } from './PanelBoundary';

const ExportDialog = onDemand(
  async () => (await import('../features/export/ExportDialog')).ExportDialog,
);
const CommandPalette = onDemand(
  async () => (await import('../features/commands/CommandPalette')).CommandPalette,
);
const ShortcutSheet = onDemand(
  async () => (await import('../features/commands/ShortcutSheet')).ShortcutSheet,
);
const OpenDialog = onDemand(
  async () => (await import('../features/workspace/OpenDialogs')).OpenDialog,
);
const RestoreDialog = onDemand(
  async () => (await import('../features/workspace/RestoreDialog')).RestoreDialog,
);

const BaseDialog = onDemand(
  async () => (await import('../features/base-set/BaseDialog')).BaseDialog,
);
const PackagesDialog = onDemand(
  async () => (await import('../features/packages/PackagesDialog')).PackagesDialog,
);
const NewComponentDialog = onDemand(
  async () => (await import('../features/code/NewComponentDialog')).NewComponentDialog,
);
const NewSetDialog = onDemand(
  async () => (await import('../features/workspace/NewSetDialog')).NewSetDialog,
);
const SourceDialogs = onDemand(
  async () => (await import('../features/source/SourceDialogs')).SourceDialogs,
  'heavy',
);

const close = (): void => useLayout.setState({ dialog: undefined });

export function Dialogs(): ReactElement {
  const dialog = useLayout((layout) => layout.dialog);
  const hasSource = useSource(({ workingCopy }) => workingCopy !== undefined);
  const isAwaited = useIsAwaited();
  return (
    <PanelBoundary key={dialog}>
      {dialog === 'export' && !isAwaited && <ExportDialog onClose={close} />}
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
