import { type ReactElement, useState } from 'react';
import { DEFAULT_SERVE_PORT } from '../../link/protocol';
import { describeError } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { Field } from '../widgets/form';
import { Modal } from '../widgets/Modal';
import { useLink } from './link-store';
import type { Call } from './server-client';
import { serveOn } from './serving';

export function ServeDialog({
  call,
  onClose,
}: {
  readonly call: Call;
  readonly onClose: () => void;
}): ReactElement {
  const serving = useLink((link) => link.serving);
  const [port, setPort] = useState(String(DEFAULT_SERVE_PORT));
  const [failure, setFailure] = useState<string>();
  const isPort = /^\d+$/.test(port) && Number(port) <= 65_535;
  const toggle = (): void => {
    setFailure(undefined);
    serveOn(call, serving ? null : Number(port)).catch((error: unknown) =>
      setFailure(describeError(error)),
    );
  };
  const footer = (
    <>
      <button type="button" className="button" onClick={onClose}>
        Done
      </button>
      <button type="button" className="button primary" disabled={!isPort} onClick={toggle}>
        {serving ? 'Stop serving' : 'Start serving'}
      </button>
    </>
  );
  return (
    <Modal title="Serve to the Page Builder" size="medium" onClose={onClose} footer={footer}>
      <p>
        Serves the open set as <code>bb components serve</code> does, with edits that are not saved
        to the folder yet. Point the Page Builder’s component set at the address, and reload it
        after an edit. Keep this tab open.
      </p>
      {serving ? (
        <Field label="Address">
          <input
            className="input code"
            aria-label="Address"
            readOnly
            value={serving.url}
            onFocus={({ target }) => target.select()}
          />
        </Field>
      ) : (
        <Field label="Port" note={!isPort && 'A port is a number up to 65535.'}>
          <input
            className="input"
            aria-label="Port"
            inputMode="numeric"
            aria-invalid={!isPort}
            value={port}
            onChange={({ target }) => setPort(target.value)}
          />
        </Field>
      )}
      {failure && <Notice tone="error">{failure}</Notice>}
    </Modal>
  );
}
