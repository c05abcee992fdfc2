import type { ReactElement } from 'react';
import { useSession } from '../../state/hooks';
import type { NewItem } from '../drag/drag-store';
import { useDragSource } from '../drag/DragProvider';
import { addNearSelection } from '../drag/placing';

export interface Tile {
  readonly item: NewItem;
  readonly label: string;
  readonly glyph: ReactElement;
  readonly about?: string;
}

function PaletteTile({ item, label, glyph, about }: Tile): ReactElement {
  const session = useSession();
  return (
    <button
      type="button"
      {...useDragSource(item)}
      className="palette-tile"
      title={about ?? label}
      onClick={() => addNearSelection(session, item)}
    >
      {glyph}
      <span className="truncate">{label}</span>
    </button>
  );
}

export function TileGroups({
  groups: all,
}: {
  readonly groups: readonly (readonly [title: string, tiles: readonly Tile[]])[];
}): ReactElement {
  const groups = all.filter(([, tiles]) => tiles.length > 0);
  return (
    <div className="library-list">
      {groups.map(([title, tiles]) => (
        <div key={title} role="group" aria-label={title}>
          <h3 className="group-heading">{title}</h3>
          <div className="palette-grid">
            {tiles.map((tile, index) => (
              <PaletteTile key={`${index} ${tile.label}`} {...tile} />
            ))}
          </div>
        </div>
      ))}
      {groups.length === 0 && <p className="picker-empty">Nothing matches.</p>}
    </div>
  );
}
