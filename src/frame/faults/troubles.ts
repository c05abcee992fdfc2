// Reports to the editor the faults on screen, and the components that wait for packages.
import { useLayoutEffect } from 'react';
import { sameJson } from '../../prefab/common/json';
import { tellEditor } from '../common/editor-port';
import type { CodeFault, Troubles } from '../messages/code-messages';
import { faultOf } from './describe-fault';

const MAX_FAULTS = 20;

const onScreen = new Set<Partial<Troubles>>();
/** Faults from handlers, effects and timers, which leave no stand-in on screen. */
let uncaught: CodeFault[] = [];
let isDue = false;

function report(): void {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    const faults = [...[...onScreen].flatMap((each) => each.faults ?? []), ...uncaught];
    tellEditor({
      type: 'troubles',
      faults: [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()].slice(
        0,
        MAX_FAULTS,
      ),
      waiting: [...new Set([...onScreen].flatMap((each) => each.waiting ?? []))],
    });
  });
}

/** Reports `troubles` while the caller is mounted. Pass the same object until its content changes. */
export function useTroubles(troubles: Partial<Troubles> | undefined): void {
  useLayoutEffect(() => {
    if (!troubles) return undefined;
    onScreen.add(troubles);
    report();
    return () => {
      onScreen.delete(troubles);
      report();
    };
  }, [troubles]);
}

export function noteUncaughtFault(fault: CodeFault): void {
  if (uncaught.some((other) => sameJson(other, fault))) return;
  uncaught = [fault, ...uncaught].slice(0, MAX_FAULTS);
  report();
}

/** Call this when code has changed, or other nodes are drawn. */
export function forgetUncaughtFaults(): void {
  if (uncaught.length > 0) report();
  uncaught = [];
}

/** Calls `listener` for each uncaught error and unhandled rejection. */
export function watchUncaught(listener: (fault: CodeFault) => void): void {
  addEventListener('error', ({ error, message }: { error: unknown; message: string }) =>
    listener(faultOf(error ?? message)),
  );
  addEventListener('unhandledrejection', ({ reason }: { reason: unknown }) =>
    listener(faultOf(reason)),
  );
}
