// Keeps the editor told of the faults on screen, and of the components that wait for packages.
import { useLayoutEffect } from 'react';
import { sameJson } from '../../prefab/common/json';
import { tellEditor } from '../common/editor-port';
import type { CodeFault, Troubles } from '../messages/code-messages';
import { faultOf } from './describe-fault';

const MOST_FAULTS = 20;

const onScreen = new Set<Partial<Troubles>>();
/** From handlers, effects and timers, which leave nothing on screen. */
let loose: CodeFault[] = [];
let isDue = false;

function report(): void {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    const faults = [...[...onScreen].flatMap((each) => each.faults ?? []), ...loose];
    tellEditor({
      type: 'troubles',
      faults: [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()].slice(
        0,
        MOST_FAULTS,
      ),
      waiting: [...new Set([...onScreen].flatMap((each) => each.waiting ?? []))],
    });
  });
}

/** For as long as the caller is drawn. `troubles` must stay the same object while it says the same. */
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

export function noteLooseFault(fault: CodeFault): void {
  if (loose.some((other) => sameJson(other, fault))) return;
  loose = [fault, ...loose].slice(0, MOST_FAULTS);
  report();
}

/** When code has changed, or other nodes are drawn. */
export function forgetLooseFaults(): void {
  if (loose.length > 0) report();
  loose = [];
}

/** Calls back for whatever nothing has caught. */
export function watchUncaught(listener: (fault: CodeFault) => void): void {
  addEventListener('error', ({ error, message }: { error: unknown; message: string }) =>
    listener(faultOf(error ?? message)),
  );
  addEventListener('unhandledrejection', ({ reason }: { reason: unknown }) =>
    listener(faultOf(reason)),
  );
}
