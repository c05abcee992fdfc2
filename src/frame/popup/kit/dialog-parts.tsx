import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { FieldLabelContext } from './field-label';
import { type Spacing, spacing } from './kit-styles';
import clsx from 'clsx';

type Handler = () => unknown;

export function Header(props: {
  title?: ReactNode;
  subtitle?: ReactNode;
  onClose?: Handler;
}): ReactElement {
  return (
    <header className="popup-header">
      <div className="grow">
        <h1>{props.title}</h1>
        {props.subtitle && (
          <div className={clsx('popup-subtitle', typeof props.subtitle === 'string' && 'plain')}>
            {props.subtitle}
          </div>
        )}
      </div>
      {props.onClose && (
        <button type="button" className="icon-button" aria-label="Close" onClick={props.onClose}>
          <X />
        </button>
      )}
    </header>
  );
}

export function Content({ children }: { children?: ReactNode }): ReactElement {
  return <div className="popup-content">{children}</div>;
}

export function Label({ children }: { children?: ReactNode }): ReactElement {
  return <div className="popup-label">{children}</div>;
}

export function Field(props: {
  label?: ReactNode;
  info?: ReactNode;
  error?: ReactNode;
  pad?: Spacing;
  children?: ReactNode;
}): ReactElement {
  const { label, info, error, children } = props;
  return (
    <div className="popup-field" style={spacing('padding', props.pad)}>
      {label && <Label>{label}</Label>}
      <FieldLabelContext.Provider value={typeof label === 'string' ? label : undefined}>
        {children}
      </FieldLabelContext.Provider>
      {info && <div className="popup-info">{info}</div>}
      {error && (
        <div className="popup-error" role="alert">
          {error}
        </div>
      )}
    </div>
  );
}

interface FooterProps {
  onSave?: Handler;
  onClose?: Handler;
  /** Some pop-ups pass this in place of `onClose`. */
  onClick?: Handler;
  onSkip?: Handler;
  canSave?: unknown;
}

export function Footer({
  onSave,
  onClose,
  onClick,
  onSkip,
  canSave = true,
}: FooterProps): ReactElement {
  const [isSaving, setSaving] = useState(false);
  // Errors are not caught here: the dialog shows them like any other unhandled rejection.
  const save = async (): Promise<void> => {
    setSaving(true);
    try {
      await onSave?.();
    } finally {
      setSaving(false);
    }
  };
  const cancel = onClose ?? onClick;
  return (
    <footer className="popup-footer">
      {onSkip && (
        <button type="button" className="button quiet" onClick={onSkip}>
          Add without configuration
        </button>
      )}
      <span className="grow" />
      {cancel && (
        <button type="button" className="button" onClick={cancel}>
          Cancel
        </button>
      )}
      <button
        type="button"
        className="button primary"
        disabled={!canSave || isSaving}
        onClick={() => void save()}
      >
        Save
      </button>
    </footer>
  );
}
