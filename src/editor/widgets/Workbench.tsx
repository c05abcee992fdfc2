import { ArrowLeft } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface BenchProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A screen that takes the place of the three columns, for a job that needs the room. */
export function Bench({ title, tools, onClose, children }: BenchProps): ReactElement {
  return (
    <main className="bench" aria-label={title} data-panel>
      <header className="bench-bar">
        <button type="button" className="button small" autoFocus onClick={onClose}>
          <ArrowLeft /> Back
        </button>
        <h2 className="truncate">{title}</h2>
        {tools}
      </header>
      <div className="bench-body">{children}</div>
    </main>
  );
}
