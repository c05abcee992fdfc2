import { ArrowLeft } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface WorkbenchProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A screen that takes the place of the three columns, for a job that needs the room. */
export function Workbench({ title, tools, onClose, children }: WorkbenchProps): ReactElement {
  return (
    <main className="workbench" aria-label={title} data-panel>
      <header className="workbench-bar">
        <button type="button" className="button small" autoFocus onClick={onClose}>
          <ArrowLeft /> Back
        </button>
        <h2 className="truncate">{title}</h2>
        {tools}
      </header>
      <div className="workbench-body">{children}</div>
    </main>
  );
}
