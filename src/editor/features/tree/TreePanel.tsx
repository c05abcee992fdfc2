import { type ReactElement, useRef } from 'react';
import { prefabName } from '../../../prefab/fields';
import { useCurrentPrefab, useOwnProblems, useSession, useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { testPageIn } from '../../state/mode';
import { useMode } from '../../state/mode-store';
import { PrefabGlyph } from '../../widgets/glyphs';
import { ProblemBadge } from '../../widgets/ProblemBadge';
import { CommandButton } from '../commands/CommandControls';
import { COMMANDS } from '../commands/commands';
import { useDropSurface } from '../drag/DragProvider';
import { ICON_OFFSET, TOP_PADDING } from './metrics';
import { Tree } from './Tree';
import { TreeSearch } from './TreeSearch';

export function TreePanel(): ReactElement | null {
  const session = useSession();
  const prefab = useCurrentPrefab();
  const isPrefabSelected = useView(({ nodeId }) => nodeId === undefined);
  const problems = useOwnProblems(prefab);
  const root = useRef<HTMLButtonElement>(null);
  useDropSurface(root, () => {
    const box = root.current?.getBoundingClientRect();
    const line = box && {
      x: box.left + ICON_OFFSET,
      y: box.bottom + TOP_PADDING,
      width: box.width - ICON_OFFSET,
      height: 0,
    };
    return prefab && line && { place: { parentId: prefab.id, index: 0 }, line };
  });
  const isTestPage = useMode(testPageIn) !== undefined;
  const isSearching = useLayout((layout) => layout.isSearchingTree);
  if (!prefab) return null;
  const tree = <Tree key={prefab.id} prefabId={prefab.id} />;
  return (
    <section className="tree-panel" aria-label="Tree" data-panel>
      <header className="panel-header">
        <h2 className="grow">{session.isResult && !isTestPage ? 'Result' : 'Tree'}</h2>
        <CommandButton command={COMMANDS.searchTree} />
        {[
          ...(session.isResult ? [] : [COMMANDS.duplicate, COMMANDS.wrap, COMMANDS.unwrap]),
          COMMANDS.delete,
        ].map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </header>
      <button
        type="button"
        ref={root}
        className="list-row tree-root"
        aria-current={isPrefabSelected}
        aria-label={`Settings of ${prefabName(prefab.fields)}`}
        onClick={() => session.select(prefab.id)}
      >
        <PrefabGlyph icon={prefab.fields.icon} />
        <span className="truncate">{prefabName(prefab.fields)}</span>
        <span className="tree-type grow">{isTestPage ? 'Test page' : 'Prefab'}</span>
        <ProblemBadge problems={problems} />
      </button>
      {isSearching ? <TreeSearch prefabId={prefab.id}>{tree}</TreeSearch> : tree}
    </section>
  );
}
