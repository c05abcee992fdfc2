import { type ReactElement, useState } from 'react';
import type { Id } from '../../../document/records';
import { useSession } from '../../state/hooks';
import { usePrefabGroups } from '../../state/use-prefab-groups';
import { PrefabGlyph } from '../../widgets/glyphs';
import { SearchInput } from '../../widgets/inputs';
import { ProblemBadge } from '../../widgets/ProblemBadge';
import { KindTag } from '../library/PrefabList';

interface PrefabChecklistProps {
  readonly chosen: readonly Id[];
  readonly onChange: (ids: Id[]) => void;
}

export function PrefabChecklist({ chosen, onChange }: PrefabChecklistProps): ReactElement {
  const { checks } = useSession();
  const [search, setSearch] = useState('');
  const toggle = (id: Id): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <div className="checklist">
      <SearchInput label="Search prefabs" value={search} onChange={setSearch} />
      <div className="library-list">
        {usePrefabGroups(search).map(({ category, items }) => (
          <div key={category}>
            <h3 className="group-heading">{category}</h3>
            {items.map(({ name, prefab }) => (
              <label key={prefab.id} className="list-row">
                <input
                  type="checkbox"
                  aria-label={name}
                  checked={chosen.includes(prefab.id)}
                  onChange={() => toggle(prefab.id)}
                />
                <PrefabGlyph icon={prefab.fields.icon} />
                <span className="grow truncate">{name}</span>
                <ProblemBadge problems={checks.problemsOf(prefab.id)} />
                <KindTag prefab={prefab} />
              </label>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
