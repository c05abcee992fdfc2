import { ChevronRight, Trash2 } from 'lucide-react';
import { forwardRef, type ReactNode } from 'react';
import { IconButton } from './IconButton';

export interface CardProps {
  readonly title: string;
  readonly detail: string;
  readonly icon?: ReactNode;
  readonly badge?: ReactNode;
  /** The drag handle. */
  readonly handle?: ReactNode;
  readonly action?: ReactNode;
  readonly isOpen: boolean;
  readonly onToggle: () => void;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

/** A row that can be removed, and that opens into a form. Put it in an element of class `card`. */
export const Card = forwardRef<HTMLDivElement, CardProps>(function Card(
  { title, detail, icon, badge, handle, action, isOpen, onToggle, onRemove, children },
  ref,
) {
  return (
    <div ref={ref} role="group" aria-label={title} data-open={isOpen}>
      <div className="card-head">
        {handle}
        <button
          type="button"
          className="card-title"
          aria-label={`Edit ${title}`}
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          <ChevronRight className="twisty" />
          {icon}
          <span className="truncate">{title}</span>
          <span className="grow truncate faint">{detail}</span>
          {badge}
        </button>
        <IconButton
          icon={Trash2}
          className="on-hover"
          label={`Remove ${title}`}
          onClick={onRemove}
        />
        {action}
      </div>
      {isOpen && <div className="fields card-body">{children}</div>}
    </div>
  );
});
