import * as React from 'react';
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { z } from 'zod';
import { evaluateExpression } from '../../code/compile';
import type { PopupRequest } from '../../sandbox/messages';
import { describeError, ErrorBoundary } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { tellEditor } from '../editor-port';
import { createHelpers } from './helpers';
import { kit } from './kit';
import { PopupContext } from './popup-context';

const popupFunction = z.custom<(props: object) => ReactNode>(
  (value) => typeof value === 'function',
  'beforeCreate must be one function',
);

function createProps(request: PopupRequest, prefab: unknown): object {
  // A pop-up may save during every render, or twice from one click. The first word counts.
  let hasEnded = false;
  return {
    prefab,
    components: kit,
    helpers: createHelpers(request),
    save(result: unknown): void {
      if (hasEnded) return;
      if (!z.looseObject({ structure: z.array(z.unknown()) }).safeParse(result).success) {
        throw new Error('save() needs a prefab: an object with a structure.');
      }
      tellEditor({ type: 'popupSaved', prefab: JSON.stringify(result) });
      hasEnded = true;
    },
    close(): void {
      if (!hasEnded) tellEditor({ type: 'popupClosed' });
      hasEnded = true;
    },
  };
}

function AuthorsPopup({ request }: { readonly request: PopupRequest }): ReactElement {
  // One copy for the whole opening, unfrozen: pop-ups change `prefab` in place.
  const { Popup, props } = useMemo(() => {
    const prefab: unknown = JSON.parse(request.prefab);
    const { beforeCreate } = z.object({ beforeCreate: z.string() }).parse(prefab);
    const compiled = popupFunction.safeParse(evaluateExpression(beforeCreate, { React }));
    if (!compiled.success) throw new Error(compiled.error.issues[0]?.message);
    return { Popup: compiled.data, props: createProps(request, prefab) };
  }, [request]);
  return <Popup {...props} />;
}

/** What handlers and promises threw, which no error boundary sees. */
function useUncaughtError(): string | undefined {
  const [message, setMessage] = useState<string>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('error', (event) => setMessage(describeError(event.error ?? event.message)), {
      signal,
    });
    addEventListener('unhandledrejection', (event) => setMessage(describeError(event.reason)), {
      signal,
    });
    return () => listening.abort();
  }, []);
  return message;
}

function Failure({ message }: { readonly message: string }): ReactElement {
  return (
    <div className="popup-failure">
      <Notice tone="error">
        <strong>The pop-up failed.</strong> {message}
      </Notice>
    </div>
  );
}

export function PopupHost({ request }: { readonly request: PopupRequest }): ReactElement {
  const uncaught = useUncaughtError();
  const environment = useMemo(() => ({ app: request.app }), [request]);
  return (
    <PopupContext.Provider value={environment}>
      <main className="ui popup-stage">
        <div className="popup" role="dialog" aria-label="Pop-up">
          <ErrorBoundary fallback={(error) => <Failure message={describeError(error)} />}>
            <AuthorsPopup request={request} />
            {uncaught !== undefined && <Failure message={uncaught} />}
          </ErrorBoundary>
        </div>
      </main>
    </PopupContext.Provider>
  );
}
