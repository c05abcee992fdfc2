import { type ReactElement, useMemo, useSyncExternalStore } from 'react';
import { componentNames } from '../../../document/edits/palette';
import { matchesSearch, ranked } from '../../../ui/search';
import { useSession } from '../../state/hooks';
import { usePrefabGroups } from '../../state/use-prefab-groups';
import { NodeGlyph, PrefabGlyph } from '../../widgets/glyphs';
import { type Tile, TileGroups } from './TileGroups';

const STRUCTURE: readonly Tile[] = [
  {
    item: { kind: 'wrapper' },
    label: 'Wrapper',
    glyph: <NodeGlyph node={{ type: 'WRAPPER' }} />,
    about: 'Locks its content for builders, and offers them the options that you link to it',
  },
  {
    item: { kind: 'partial' },
    label: 'Partial',
    glyph: <NodeGlyph node={{ type: 'PARTIAL' }} />,
    about: 'A slot for one of the application’s partials, chosen in the pop-up',
  },
];

export function Palette({ search }: { readonly search: string }): ReactElement {
  const { root } = useSession();
  const { doc } = root;
  const catalog = useSyncExternalStore(root.subscribe, () => root.catalog);
  const names = useMemo(() => componentNames(doc.read, catalog), [doc, catalog]);
  const components = names.map((name): Tile => ({
    item: { kind: 'component', name },
    label: name,
    glyph: <NodeGlyph node={{ name }} />,
  }));
  const prefabs = usePrefabGroups(search).flatMap(({ items }) =>
    items.map(({ name, prefab }): Tile => ({
      item: { kind: 'prefab', prefabId: prefab.id },
      label: name,
      glyph: <PrefabGlyph icon={prefab.fields.icon} />,
    })),
  );
  const matching = (tiles: readonly Tile[]): Tile[] =>
    ranked(
      search,
      tiles.filter(({ label }) => matchesSearch(search, label)),
      ({ label }) => label,
    );
  const groups = Object.entries({
    Structure: matching(STRUCTURE),
    Components: matching(components),
    'Whole prefabs': ranked(search, prefabs, ({ label }) => label),
  });
  return <TileGroups groups={groups} />;
}
