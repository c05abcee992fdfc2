import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { lineIn } from '../../../js/compile';
import { describeError, ErrorBoundary } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import type { Library, PopupRequest } from '../../messages/popup-messages';
import { logError, POPUP_FILE } from '../log';
import { LibraryContext, Staging, StagingContext } from '../popup-context';
import { codeOf, compilePopup, createProps } from './opening';
import { fillIn, replay } from './replay';

interface HostProps {
  readonly request: PopupRequest;
  readonly library: Library;
}

function AuthorsPopup({
  request,
  library,
  staging,
}: HostProps & { readonly staging: Staging }): ReactNode {
  const { draw, props } = useMemo(
    () => ({ draw: compilePopup(codeOf(request)), props: createProps(request, library, staging) }),
    [request, library, staging],
  );
  // Call the pop-up as a function, so that its hooks belong to this component and survive a change of code.
  return draw(props);
}

/** What handlers and promises threw, which no error boundary sees. */
function useUncaught(request: PopupRequest): { error: unknown } | undefined {
  const [caught, setCaught] = useState<{ error: unknown; request: PopupRequest }>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener(
      'error',
      (event) => setCaught({ request, error: event.error ?? event.message }),
      { signal },
    );
    addEventListener('unhandledrejection', (event) => setCaught({ request, error: event.reason }), {
      signal,
    });
    return () => listening.abort();
  }, [request]);
  return caught?.request === request ? caught : undefined;
}

function Failure({ error }: { readonly error: unknown }): ReactElement {
  const line = lineIn(POPUP_FILE, error);
  useEffect(() => logError(error), [error]);
  return (
    <div className="popup-failure">
      <Notice tone="error">
        <strong>The pop-up failed{line !== undefined && ` on line ${line}`}.</strong>{' '}
        {describeError(error)}
      </Notice>
    </div>
  );
}

function RetryOnChange({ of, retry }: { readonly of: object; readonly retry: () => void }): null {
  const first = useRef(of);
  useEffect(() => {
    if (of !== first.current) retry();
  }, [of, retry]);
  return null;
}

/** The lines that call hooks. A pop-up's state can be kept only while these stay the same. */
const hooksIn = (code: string): string =>
  code
    .split('\n')
    .filter((line) => /\buse[A-Z]\w*\s*[(<]/.test(line))
    .join('\n');

export function PopupHost({ request, library }: HostProps): ReactElement {
  const uncaught = useUncaught(request);
  const [staging] = useState(() => new Staging(request));
  const { answers, earlierAnswers } = request;
  useEffect(() => {
    if (answers) void replay(answers, () => staging.hasEnded);
    if (earlierAnswers) void fillIn(earlierAnswers, () => staging.hasEnded);
  }, [answers, earlierAnswers, staging]);
  const fallback = (error: unknown, retry: () => void): ReactElement => (
    <>
      <Failure error={error} />
      <RetryOnChange of={request} retry={retry} />
    </>
  );
  return (
    <StagingContext.Provider value={staging}>
      <main className="ui popup-stage">
        <div className="popup" role="dialog" aria-label="Pop-up">
          <ErrorBoundary key={hooksIn(codeOf(request))} fallback={fallback}>
            <LibraryContext.Provider value={library}>
              <AuthorsPopup request={request} library={library} staging={staging} />
            </LibraryContext.Provider>
            {uncaught && <Failure error={uncaught.error} />}
          </ErrorBoundary>
        </div>
      </main>
    </StagingContext.Provider>
  );
}
