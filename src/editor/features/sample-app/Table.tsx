import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../../widgets/IconButton';

interface TableProps<Item> {
  /** What one row is called, as in "Add a page". */
  readonly noun: string;
  readonly columns: readonly string[];
  readonly items: readonly Item[];
  readonly nameOf: (item: Item) => string;
  readonly cellsOf: (item: Item) => readonly ReactNode[];
  readonly canRemove?: (item: Item) => boolean;
  readonly onRemove: (item: Item) => void;
  readonly onAdd?: () => void;
}

/** A list that is edited in place. */
export function Table<Item extends { id: string }>(props: TableProps<Item>): ReactElement {
  const { noun, columns, items, nameOf, cellsOf, canRemove, onRemove, onAdd } = props;
  return (
    <div className="stack">
      <table className="edit-table">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr key={item.id} aria-label={nameOf(item)}>
              {cellsOf(item).map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
              <td>
                {canRemove?.(item) !== false && (
                  <IconButton
                    icon={Trash2}
                    label={`Remove ${nameOf(item)}`}
                    onClick={() => onRemove(item)}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" className="button quiet add" disabled={!onAdd} onClick={onAdd}>
        <Plus /> Add {/^[aeiou]/.test(noun) ? 'an' : 'a'} {noun}
      </button>
    </div>
  );
}
