import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useRef } from 'react';
import type { LiveProblem } from '../../../document/live-checks';
import { prefabName } from '../../../prefab/fields';
import { useSession } from '../../state/hooks';
import { isOfPrefab, type Problem } from '../../state/set-problems';
import { SeverityIcon } from '../../widgets/ProblemBadge';

interface ProblemListProps {
  readonly problems: readonly Problem[];
  readonly namesPrefab: boolean;
  readonly onPick: (problem: LiveProblem) => void;
  /** A line below the message. */
  readonly noteFor?: (problem: Problem) => ReactNode;
  readonly actionsFor?: (problem: Problem) => ReactNode;
}

export function ProblemList({
  problems,
  namesPrefab,
  onPick,
  noteFor,
  actionsFor,
}: ProblemListProps): ReactElement {
  const { read } = useSession().doc;
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 46,
    overscan: 6,
  });
  const content = (problem: Problem): ReactElement => (
    <>
      <SeverityIcon severity={problem.severity} />
      <span className="grow">
        {namesPrefab && isOfPrefab(problem) && (
          <span className="chip">{prefabName(read.prefab(problem.prefabId).fields)}</span>
        )}
        {problem.message}
      </span>
    </>
  );
  return (
    <div ref={scroller} className="problem-list">
      <ul aria-label="Problems" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const problem = problems[index];
          return (
            problem && (
              <li
                key={index}
                ref={virtualizer.measureElement}
                data-index={index}
                style={{ top: start }}
              >
                <div className="grow">
                  {isOfPrefab(problem) ? (
                    <button type="button" className="problem-text" onClick={() => onPick(problem)}>
                      {content(problem)}
                    </button>
                  ) : (
                    <div className="problem-text">{content(problem)}</div>
                  )}
                  {noteFor?.(problem)}
                </div>
                {actionsFor?.(problem)}
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}
