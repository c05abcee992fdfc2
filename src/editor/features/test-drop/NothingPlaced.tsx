import { CircleSlash, OctagonX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DropOutcome } from '../../state/test-drop';
import { EmptyState } from '../../widgets/form';

/** A pop-up that placed nothing. */
export function NothingPlaced({
  outcome,
}: {
  readonly outcome: Exclude<DropOutcome, { phase: 'placed' }>;
}): ReactElement {
  return outcome.phase === 'closed' ? (
    <EmptyState icon={CircleSlash} title="Nothing was placed">
      The pop-up was closed without saving. What it had created is dropped.
    </EmptyState>
  ) : (
    <EmptyState
      icon={OctagonX}
      title={outcome.isBeforePopup ? 'It cannot be dropped there' : 'The pop-up was stopped'}
    >
      {outcome.reason}
    </EmptyState>
  );
}
