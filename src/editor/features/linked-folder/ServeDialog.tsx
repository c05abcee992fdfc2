import { type ReactElement, useState } from 'react';
import { DEFAULT_SERVE_HOST, DEFAULT_SERVE_PORT } from '../../../set/folder-protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { Switch } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { Modal } from '../../widgets/Modal';
import type { Call } from './server-client';
import { useServer } from './server-store';
import { serveOn } from './serving';

interface SettingProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly note?: string | false;
  readonly isInvalid?: boolean;
}

function Setting({ label, value, onChange, note, isInvalid }: SettingProps): ReactElement {
  return (
    <Field label={label} note={note}>
      <input
        className="input"
        aria-label={label}
        aria-invalid={isInvalid}
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </Field>
  );
}

const isLoopback = (host: string): boolean => /^(localhost|127\.[\d.]+|::1)$/.test(host);

export function ServeDialog({
  call,
  onClose,
}: {
  readonly call: Call;
  readonly onClose: () => void;
}): ReactElement {
  const serving = useServer((server) => server.serving);
  const [port, setPort] = useState(String(DEFAULT_SERVE_PORT));
  const [typedHost, setHost] = useState(DEFAULT_SERVE_HOST);
  const [isSecure, setSecure] = useState(false);
  const [key, setKey] = useState('');
  const [cert, setCert] = useState('');
  const [failure, setFailure] = useState<string>();
  const isPort = /^\d+$/.test(port) && Number(port) <= 65_535;
  const host = typedHost.trim() || DEFAULT_SERVE_HOST;
  const tls = isSecure ? { key: key.trim(), cert: cert.trim() } : undefined;
  const toggle = (): void => {
    setFailure(undefined);
    serveOn(call, serving ? { port: null } : { port: Number(port), host, tls }).catch(
      (error: unknown) => setFailure(describeError(error)),
    );
  };
  const footer = (
    <>
      <button type="button" className="button" onClick={onClose}>
        Done
      </button>
      <button
        type="button"
        className="button primary"
        disabled={!isPort || tls?.key === '' || tls?.cert === ''}
        onClick={toggle}
      >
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
        <div className="fields roomy">
          <Setting
            label="Host"
            value={typedHost}
            onChange={setHost}
            note={!isLoopback(host) && 'Anyone who can reach this address can read the bundle.'}
          />
          <Setting
            label="Port"
            value={port}
            onChange={setPort}
            isInvalid={!isPort}
            note={!isPort && 'A port is a number up to 65535.'}
          />
          <Field label="HTTPS">
            <Switch label="HTTPS" isOn={isSecure} onChange={setSecure} />
          </Field>
          {isSecure && (
            <>
              <Setting label="Key" value={key} onChange={setKey} />
              <Setting
                label="Certificate"
                value={cert}
                onChange={setCert}
                note="PEM files, by their full path or from the set’s folder."
              />
            </>
          )}
        </div>
      )}
      {failure && <Notice tone="error">{failure}</Notice>}
    </Modal>
  );
}
