import type { ReactElement } from 'react';
import { Modal } from '../../widgets/Modal';
import type { Command } from './command';
import { COMMAND_GROUPS } from './commands';
import { shortcutOf } from './shortcuts';

type Shortcut = Pick<Command, 'label' | 'keys'>;

/** The keys that the tree handles itself, and that are not commands. */
const IN_THE_TREE: readonly Shortcut[] = [
  { label: 'Previous or next node', keys: ['↑ ↓'] },
  { label: 'Close or open a node', keys: ['← →'] },
  { label: 'Extend the selection', keys: ['Shift+↑ ↓'] },
  { label: 'Select one more', keys: ['Mod+Click'] },
  { label: 'Select the prefab', keys: ['Esc'] },
];

export function ShortcutSheet({ onClose }: { readonly onClose: () => void }): ReactElement {
  const groups = [...COMMAND_GROUPS, ['In the tree', IN_THE_TREE] as const]
    .map(([title, commands]) => ({ title, shortcuts: commands.filter(({ keys }) => keys) }))
    .filter(({ shortcuts }) => shortcuts.length > 0);
  return (
    <Modal
      title="Keyboard shortcuts"
      size="broad"
      onClose={onClose}
      footer={
        <button type="button" className="button" autoFocus onClick={onClose}>
          Done
        </button>
      }
    >
      <div className="shortcut-sheet" tabIndex={0} role="group" aria-label="Shortcuts">
        {groups.map(({ title, shortcuts }) => (
          <section key={title}>
            <h3 className="group-heading">{title}</h3>
            {shortcuts.map((shortcut) => (
              <p key={shortcut.label}>
                {shortcut.label.replace('…', '')} <kbd>{shortcutOf(shortcut)}</kbd>
              </p>
            ))}
          </section>
        ))}
      </div>
    </Modal>
  );
}
