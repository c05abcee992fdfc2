import { type ReactElement, type ReactNode, useLayoutEffect, useMemo, useState } from 'react';
import { ErrorBoundary } from '../../ui/ErrorBoundary';
import { faultOf } from '../faults/describe-fault';
import { useTroubles } from '../faults/troubles';
import { placeOfFault } from '../messages/code-messages';
import type { Definition } from './definitions';

interface StandInProps {
  readonly kind: 'fault' | 'package' | 'unknown' | 'slot';
  readonly title: string;
  readonly text: string;
  /** The file and line of the fault. */
  readonly place?: string;
  readonly isBusy?: boolean;
  readonly children?: ReactNode;
}

/** Takes the place of what cannot be drawn, and says why. */
export function StandIn({
  kind,
  title,
  text,
  place,
  isBusy,
  children,
}: StandInProps): ReactElement {
  return (
    <div className="canvas-stand-in" data-stand-in={kind} aria-busy={isBusy}>
      <p role={kind === 'fault' ? 'alert' : undefined}>
        <strong>{title}</strong> {text}
        {place && <small>{place}</small>}
      </p>
      {children}
    </div>
  );
}

interface FailedProps {
  readonly name: string;
  readonly error: unknown;
  readonly definition: Definition | undefined;
  readonly drawWith: (earlier: Definition) => ReactElement;
  readonly children: ReactNode;
}

function CallOnMount({ onShown }: { readonly onShown: () => void }): null {
  useLayoutEffect(onShown, [onShown]);
  return null;
}

/** Draws a node that has thrown with an earlier version of its code, or else as a stand-in. */
export function Failed({ name, error, definition, drawWith, children }: FailedProps): ReactElement {
  const [tried, setTried] = useState(0);
  const earlier = definition?.fallbacks[tried];
  const keepsLastGood = earlier !== undefined;
  const fault = useMemo(
    () => ({ ...faultOf(error, definition?.jsx), keepsLastGood }),
    [error, definition, keepsLastGood],
  );
  useTroubles(useMemo(() => ({ faults: [fault] }), [fault]));
  useLayoutEffect(() => definition?.noteOutcome('failed'), [definition]);
  if (earlier)
    return (
      <ErrorBoundary
        key={earlier.id}
        fallback={() => <CallOnMount onShown={() => setTried(tried + 1)} />}
      >
        {drawWith(earlier)}
      </ErrorBoundary>
    );
  return (
    <StandIn
      kind="fault"
      title={name}
      text={`failed: ${fault.message}`}
      place={placeOfFault(fault)}
    >
      {children}
    </StandIn>
  );
}
