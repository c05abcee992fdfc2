import type { ReactElement } from 'react';
import type { Place } from '../../../set/patch/protocol';
import { SourceLocation } from '../source/SourceLocation';

interface ProblemCauseProps {
  readonly cause: Place | undefined;
  /** How many problems in the set have this cause. */
  readonly count: number;
}

export function ProblemCause({ cause, count }: ProblemCauseProps): ReactElement | undefined {
  return (
    cause && (
      <span className="problem-cause">
        <SourceLocation place={cause} />
        {count > 1 && (
          <span className="chip" title={`This line causes ${count} problems in the set`}>
            {count} times
          </span>
        )}
      </span>
    )
  );
}
