import { type ReactElement, useSyncExternalStore } from 'react';
import { textsIn } from '../../../prefab/common/json';
import { matchesSearch, ranked } from '../../../ui/search';
import { useSession } from '../../state/hooks';
import { pageIn } from '../../state/mode';
import { useIsEditable, useMode } from '../../state/mode-store';
import { recordOf } from '../../state/toolbox';
import { usePrefabGroups } from '../../state/use-prefab-groups';
import { PrefabGlyph } from '../../widgets/glyphs';
import { BaseLink } from './BaseLink';
import { type Tile, TileGroups } from './TileGroups';

/** The builder's palette: whole prefabs, of the set and of its base or the starter set. */
export function PagePalette({ search }: { readonly search: string }): ReactElement {
  const page = useMode(pageIn);
  const isEditable = useIsEditable();
  const { root } = useSession();
  const base = useSyncExternalStore(root.subscribe, () => root.status.base);
  usePrefabGroups('');
  if (!page)
    return (
      <p className="picker-empty">
        Once the prefab has been placed, you can drop others around it.
      </p>
    );

  const all = page.toolbox.all();
  const tilesOf = (isOwn: boolean): Tile[] =>
    ranked(
      search,
      all
        .filter((each) => (each.origin === 'own') === isOwn)
        .filter((each) =>
          matchesSearch(search, each.name, ...textsIn(recordOf(each).fields.keywords)),
        )
        .sort((a, b) => a.name.localeCompare(b.name)),
      ({ name }) => name,
    ).map((droppable) => ({
      item: { kind: 'drop', droppable },
      label: droppable.name,
      glyph: <PrefabGlyph icon={recordOf(droppable).fields.icon} />,
    }));
  return (
    <>
      <fieldset className="page-palette" disabled={!isEditable}>
        <TileGroups
          groups={[
            ['This set', tilesOf(true)],
            [base ? `Base: ${base.name}` : 'Starter set', tilesOf(false)],
          ]}
        />
      </fieldset>
      {!base && all.some(({ origin }) => origin === 'starter') && <BaseLink />}
    </>
  );
}
