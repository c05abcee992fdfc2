import clsx from 'clsx';
import { ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Finding } from '../../prefab/checks/problem';
import { ProblemBadge } from './ProblemBadge';

interface FieldProps {
  readonly label: string;
  /** Puts the label above a control that needs the whole width. */
  readonly stacked?: boolean;
  readonly action?: ReactNode;
  readonly note?: ReactNode;
  readonly problems?: readonly Finding[];
  readonly children: ReactNode;
}

export function Field({
  label,
  stacked,
  action,
  note,
  problems = [],
  children,
}: FieldProps): ReactElement {
  return (
    <div className={clsx('field', stacked && 'stacked')} data-problem={problems[0]?.severity}>
      <span className="field-label">
        {label}
        <ProblemBadge problems={problems} />
      </span>
      <div className="field-control">{children}</div>
      {action && <div className="field-action">{action}</div>}
      {note && <div className="field-note">{note}</div>}
    </div>
  );
}

interface SectionProps {
  readonly title: string;
  readonly startsOpen?: boolean;
  /** Opens the section each time that this becomes a new object. */
  readonly openFor?: object;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

/** Whether something is open: the user's choice, until a new `request` opens it. */
export function useDisclosure(
  startsOpen: boolean,
  request: object | undefined,
): [boolean, () => void] {
  const [state, setState] = useState({ isOpen: startsOpen || request !== undefined, request });
  if (request !== undefined && request !== state.request) setState({ isOpen: true, request });
  return [state.isOpen, () => setState({ ...state, isOpen: !state.isOpen })];
}

export function Section({
  title,
  startsOpen = true,
  openFor,
  action,
  children,
}: SectionProps): ReactElement {
  const [isOpen, toggle] = useDisclosure(startsOpen, openFor);
  return (
    <section className="section" aria-label={title}>
      <header>
        <button type="button" className="section-title" aria-expanded={isOpen} onClick={toggle}>
          <ChevronRight className="twisty" />
          <span className="truncate">{title}</span>
        </button>
        {action}
      </header>
      {isOpen && <div className="fields">{children}</div>}
    </section>
  );
}

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      <Icon />
      <strong>{title}</strong>
      {children}
    </div>
  );
}
