import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { describeError } from '../../ui/ErrorBoundary';
import { Notice } from '../../ui/Notice';
import { Field } from './form';
import { Modal } from './Modal';

interface NameDialogProps {
  readonly title: string;
  readonly placeholder: string;
  readonly whyRefused?: (name: string) => string | undefined;
  readonly noteFor: (name: string) => ReactNode;
  readonly onCreate: (name: string) => Promise<void>;
  readonly onClose: () => void;
  /** Further fields, shown below the name. */
  readonly children?: ReactNode;
}

/** Asks for the name of something new. */
export function NameDialog({
  title,
  placeholder,
  whyRefused,
  noteFor,
  onCreate,
  onClose,
  children,
}: NameDialogProps): ReactElement {
  const form = useId();
  const [typed, setTyped] = useState('');
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const name = typed.trim();
  const refusal = name === '' || isBusy ? undefined : whyRefused?.(name);
  const create = async (): Promise<void> => {
    setBusy(true);
    await onCreate(name).then(onClose, (error: unknown) => setFailure(describeError(error)));
    setBusy(false);
  };
  const footer = (
    <>
      <button type="button" className="button" onClick={onClose}>
        Cancel
      </button>
      <button
        type="submit"
        form={form}
        className="button primary"
        disabled={name === '' || refusal !== undefined || isBusy}
      >
        {isBusy ? 'Creating…' : 'Create'}
      </button>
    </>
  );
  return (
    <Modal title={title} size="medium" onClose={onClose} footer={footer}>
      <form
        id={form}
        className="fields roomy"
        onSubmit={(event) => {
          event.preventDefault();
          void create();
        }}
      >
        <Field label="Name">
          <input
            className="input"
            aria-label="Name"
            placeholder={placeholder}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </Field>
        {children}
      </form>
      <Notice tone={(refusal ?? failure) ? 'error' : 'info'}>
        {refusal ?? failure ?? noteFor(name)}
      </Notice>
    </Modal>
  );
}
