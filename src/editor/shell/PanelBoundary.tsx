import type { ReactElement, ReactNode } from 'react';
import { describeError, ErrorBoundary } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { downloadWorkspace } from '../features/workspace/download-workspace';

/** Keeps a fault in one panel from taking the others, and the user's work, with it. */
export function PanelBoundary({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary
      fallback={(error, retry) => (
        <div className="padded">
          <Notice tone="error">
            This panel failed: {describeError(error)}{' '}
            <button type="button" className="link" onClick={retry}>
              Try again
            </button>
            {' or '}
            <button type="button" className="link" onClick={() => void downloadWorkspace()}>
              download your work
            </button>
            .
          </Notice>
        </div>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}
