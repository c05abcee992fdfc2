import { memo, type ReactElement, useEffect, useRef } from 'react';
import type { PrefabRecord } from '../../../document/records';
import { prefabKind, prefabName } from '../../../prefab/fields';
import { useProblems, useSession, useView } from '../../state/hooks';
import { testPageIn } from '../../state/mode';
import { showPrefab, useMode } from '../../state/mode-store';
import { usePrefabGroups } from '../../state/use-prefab-groups';
import { PrefabGlyph } from '../../widgets/glyphs';
import { RightClickMenu } from '../../widgets/Menu';
import { ProblemBadge } from '../../widgets/ProblemBadge';
import { PrefabMenuItems } from '../commands/CommandControls';

export function KindTag({ prefab }: { readonly prefab: PrefabRecord }): ReactElement | null {
  const kind = prefabKind(prefab.fields, prefab.isPartial);
  return kind === 'plain' ? null : <span className="chip">{kind}</span>;
}

const PrefabRow = memo(function PrefabRow({ prefab }: { readonly prefab: PrefabRecord }) {
  const session = useSession();
  const isSelected = useView(({ prefabId }) => prefabId === prefab.id);
  const isCurrent = useMode((mode) => isSelected && !testPageIn(mode));
  const problems = useProblems(prefab.id);
  const row = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  const name = prefabName(prefab.fields);
  const select = (): void => showPrefab(session, prefab.id);
  return (
    <button
      type="button"
      ref={row}
      className="list-row"
      aria-label={name}
      aria-current={isCurrent}
      tabIndex={isSelected ? 0 : -1}
      onClick={select}
      onContextMenu={select}
    >
      <PrefabGlyph icon={prefab.fields.icon} />
      <span className="grow truncate">{name}</span>
      <ProblemBadge problems={problems} />
      <KindTag prefab={prefab} />
    </button>
  );
});

export function PrefabList({ search }: { readonly search: string }): ReactElement {
  const groups = usePrefabGroups(search);
  const list = (
    <div className="library-list">
      {groups.map(({ category, items }) => (
        <div key={category} role="group" aria-label={category}>
          <h3 className="group-heading">{category}</h3>
          {items.map(({ prefab }) => (
            <PrefabRow key={prefab.id} prefab={prefab} />
          ))}
        </div>
      ))}
      {groups.length === 0 && (
        <p className="picker-empty">
          {search ? 'No prefab matches.' : 'This set has no prefabs yet.'}
        </p>
      )}
    </div>
  );
  return (
    <RightClickMenu trigger={list}>
      <PrefabMenuItems />
    </RightClickMenu>
  );
}
