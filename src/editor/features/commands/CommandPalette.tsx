import { Command as List } from 'cmdk';
import { Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, useRef, useState } from 'react';
import { componentNames, type PaletteItem } from '../../../document/edits/palette';
import { prefabsOf } from '../../../document/tree';
import { prefabName } from '../../../prefab/fields';
import { matchesSearch, ranked } from '../../../ui/search';
import { pageIn } from '../../state/mode';
import { showPrefab, useDisplayedSession, useMode } from '../../state/mode-store';
import type { OpenPage } from '../../state/open-page';
import type { Session } from '../../state/session';
import { recordOf } from '../../state/toolbox';
import { focusTree } from '../../widgets/focus-tree';
import { NodeGlyph, PrefabGlyph } from '../../widgets/glyphs';
import { addNearSelection, labelOf } from '../drag/placing';
import { COMMAND_GROUPS, COMMANDS, type Group } from './commands';
import { shortcutOf } from './shortcuts';
import { useEnabledGroups } from './use-enabled-groups';

interface Entry {
  readonly label: string;
  readonly icon: ReactElement;
  readonly hint?: string;
  readonly run: () => void;
}

function additions(session: Session, prefix: string): Entry[] {
  const items: [PaletteItem, ReactElement][] = [
    [{ kind: 'wrapper' }, <NodeGlyph node={{ type: 'WRAPPER' }} />],
    [{ kind: 'partial' }, <NodeGlyph node={{ type: 'PARTIAL' }} />],
    ...componentNames(session.setDoc, session.catalog).map((name): [PaletteItem, ReactElement] => [
      { kind: 'component', name },
      <NodeGlyph node={{ name }} />,
    ]),
  ];
  return items.map(([item, icon]) => ({
    label: prefix + labelOf(session, item),
    icon,
    run: () => {
      addNearSelection(session, item);
      focusTree();
    },
  }));
}

const drops = ({ toolbox, session }: OpenPage, prefix: string): Entry[] =>
  toolbox.all().map((droppable) => ({
    label: prefix + droppable.name,
    icon: <PrefabGlyph icon={recordOf(droppable).fields.icon} />,
    run: () => {
      addNearSelection(session, { kind: 'drop', droppable });
      focusTree();
    },
  }));

function commandEntries(session: Session, enabled: Record<Group, boolean>): Entry[] {
  return COMMAND_GROUPS.filter(([group]) => enabled[group]).flatMap(([, commands]) =>
    commands.flatMap((command) => {
      const { label, icon: Icon } = command;
      const run = command !== COMMANDS.commands && command.prepare(session);
      return run ? [{ label, icon: <Icon />, hint: shortcutOf(command), run }] : [];
    }),
  );
}

const prefabEntries = ({ root }: Session): Entry[] =>
  prefabsOf(root.doc.read).map(({ id, fields }) => ({
    label: `Go to ${prefabName(fields)}`,
    icon: <PrefabGlyph icon={fields.icon} />,
    run: () => {
      showPrefab(root, id);
      focusTree();
    },
  }));

const MAX_SHOWN = 120;

interface CommandPaletteProps {
  readonly onlyAdds: boolean;
  readonly onClose: () => void;
}

export function CommandPalette({ onlyAdds, onClose }: CommandPaletteProps): ReactElement {
  const session = useDisplayedSession();
  const enabled = useEnabledGroups();
  const [search, setSearch] = useState('');
  const [opener] = useState(() => document.activeElement);
  const chosen = useRef<Entry>();
  const page = useMode(pageIn);
  const adds = !enabled.Nodes
    ? []
    : page
      ? drops(page, onlyAdds ? '' : 'Drop ')
      : additions(session, onlyAdds ? '' : 'Add ');
  const all = onlyAdds
    ? adds
    : [...commandEntries(session, enabled), ...adds, ...prefabEntries(session)];
  const matches = all.filter(({ label }) => matchesSearch(search, label));
  const found = ranked(search, matches, ({ label }) => label).slice(0, MAX_SHOWN);
  const title = onlyAdds ? 'Add a node' : 'Find a command, a component or a prefab';
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content
          className="ui modal picker command-palette"
          aria-describedby={undefined}
          // Run the command after closing, which would otherwise undo the command's change of focus.
          onCloseAutoFocus={() => {
            if (opener instanceof HTMLElement) opener.focus();
            chosen.current?.run();
          }}
        >
          <Dialog.Title className="unseen">{title}</Dialog.Title>
          <List label={title} shouldFilter={false} loop vimBindings={false}>
            <div className="picker-search">
              <Search />
              <List.Input placeholder={title} value={search} onValueChange={setSearch} />
            </div>
            <List.List label="Matches" tabIndex={0}>
              {found.map((entry, index) => (
                <List.Item
                  key={`${index} ${entry.label}`}
                  value={`${index} ${entry.label}`}
                  onSelect={() => {
                    chosen.current = entry;
                    onClose();
                  }}
                >
                  {entry.icon}
                  <span className="grow truncate">{entry.label}</span>
                  {entry.hint && <kbd aria-hidden>{entry.hint}</kbd>}
                </List.Item>
              ))}
            </List.List>
            {found.length === 0 && (
              <p className="picker-empty">
                {all.length === 0 ? 'Nothing can be added right now.' : 'Nothing matches.'}
              </p>
            )}
          </List>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
