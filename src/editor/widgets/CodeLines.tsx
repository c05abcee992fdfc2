import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';

const LINE_HEIGHT = 18;
const LINES_ABOVE_MARK = 8;
const LONGEST_LINE = 400;

interface CodeLinesProps {
  readonly label: string;
  readonly lines: readonly string[];
  readonly render: (line: string) => ReactNode;
  /** Gives the kind of each line of a diff. Such lines are not numbered. */
  readonly kindOf?: (line: string) => string;
  /** A line to highlight and scroll to, counted from 1. */
  readonly markedLine?: number;
}

/** Read-only text of any length: only the lines in view are drawn. */
export function CodeLines({
  label,
  lines,
  render,
  kindOf,
  markedLine,
}: CodeLinesProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    paddingStart: 6,
    paddingEnd: 6,
    overscan: 20,
  });
  useEffect(() => {
    if (markedLine !== undefined)
      virtualizer.scrollToOffset((markedLine - LINES_ABOVE_MARK) * LINE_HEIGHT);
  }, [virtualizer, markedLine]);
  return (
    <div ref={scroller} className="code-lines code" role="region" aria-label={label} tabIndex={0}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const line = lines[index] ?? '';
          return (
            <div
              key={index}
              data-line={index + 1}
              aria-current={index + 1 === markedLine || undefined}
              data-kind={kindOf?.(line)}
              style={{ top: start, height: LINE_HEIGHT }}
            >
              {render(line.slice(0, LONGEST_LINE))}
              {line.length > LONGEST_LINE && '…'}
            </div>
          );
        })}
      </div>
    </div>
  );
}
