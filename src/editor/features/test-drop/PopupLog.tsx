import { CircleAlert, SquareFunction, Terminal, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LogEntry } from '../../../frame/messages/popup-messages';

const ICONS = {
  call: SquareFunction,
  console: Terminal,
  warning: TriangleAlert,
  error: CircleAlert,
};

interface PopupLogProps {
  readonly log: readonly LogEntry[];
  /** Absent for a pop-up of another set, which cannot be edited. */
  readonly onPickLine?: (line: number) => void;
}

export function PopupLog({ log, onPickLine }: PopupLogProps): ReactElement {
  if (log.length === 0)
    return <p className="all-clear">Helper calls, console output and errors show here.</p>;
  return (
    <ol className="entries" aria-label="Log" tabIndex={0}>
      {log.map(({ kind, text, line, count }, index) => {
        const Icon = ICONS[kind];
        return (
          <li key={index} className="entry" data-kind={kind}>
            <Icon aria-hidden={false} role="img" aria-label={kind} />
            <span className={kind === 'call' || kind === 'console' ? 'grow code' : 'grow'}>
              {text}
            </span>
            {count > 1 && <span className="faint">×{count}</span>}
            {line !== undefined && onPickLine && (
              <button type="button" className="entry-link" onClick={() => onPickLine(line)}>
                line {line}
              </button>
            )}
          </li>
        );
      })}
    </ol>
  );
}
