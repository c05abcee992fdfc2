import {
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import {
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { GripVertical } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import clsx from 'clsx';

interface SortableListProps {
  /** A unique id for each item. */
  readonly ids: string[];
  readonly onMove: (from: number, to: number) => void;
  readonly children: ReactNode;
}

export function SortableList({ ids, onMove, children }: SortableListProps): ReactElement {
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const drop = ({ active, over }: DragEndEvent): void => {
    if (over && over.id !== active.id)
      onMove(ids.indexOf(String(active.id)), ids.indexOf(String(over.id)));
  };
  return (
    <DndContext sensors={sensors} collisionDetection={closestCenter} onDragEnd={drop}>
      <SortableContext items={ids} strategy={verticalListSortingStrategy}>
        {children}
      </SortableContext>
    </DndContext>
  );
}

interface SortableItemProps {
  readonly id: string;
  readonly label: string;
  readonly className: string;
  readonly children: (handle: ReactElement) => ReactNode;
}

export function SortableItem({ id, label, className, children }: SortableItemProps): ReactElement {
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, isDragging } =
    useSortable({ id, transition: null });
  return (
    <div
      ref={setNodeRef}
      className={clsx(className, isDragging && 'lifted')}
      style={{ translate: transform ? `0 ${transform.y}px` : undefined }}
    >
      {children(
        <button
          type="button"
          ref={setActivatorNodeRef}
          className="grip"
          aria-label={`Reorder ${label}`}
          {...attributes}
          {...listeners}
        >
          <GripVertical />
        </button>,
      )}
    </div>
  );
}
