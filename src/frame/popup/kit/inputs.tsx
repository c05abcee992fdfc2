import clsx from 'clsx';
import { Trash2 } from 'lucide-react';
import {
  type ChangeEventHandler,
  createContext,
  type CSSProperties,
  type MouseEventHandler,
  type ReactElement,
  type ReactNode,
  useContext,
} from 'react';
import { useFieldLabel } from './field-label';
import { type Spacing, spacing } from './kit-styles';

interface ButtonProps {
  label?: ReactNode;
  onClick?: MouseEventHandler;
  disabled?: unknown;
  primary?: unknown;
  size?: string;
  margin?: Spacing;
  children?: ReactNode;
}

export function Button({
  label,
  onClick,
  disabled,
  primary,
  size,
  margin,
  children,
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={clsx('button', Boolean(primary) && 'primary', size === 'small' && 'popup-small')}
      style={spacing('margin', margin)}
      disabled={Boolean(disabled)}
      onClick={onClick}
    >
      {label ?? children}
    </button>
  );
}

interface GroupProps {
  value?: string | number;
  onChange?: (event: { target: { value: string } }) => void;
}

const GroupContext = createContext<GroupProps>({});

export function ButtonGroup({
  children,
  ...group
}: GroupProps & { children?: ReactNode }): ReactElement {
  return (
    <div className="segmented" role="radiogroup" aria-label={useFieldLabel('Choice')}>
      <GroupContext.Provider value={group}>{children}</GroupContext.Provider>
    </div>
  );
}

export function ButtonGroupButton({
  label,
  value,
}: {
  label?: ReactNode;
  value?: string | number;
}): ReactElement {
  const group = useContext(GroupContext);
  return (
    <button
      type="button"
      role="radio"
      aria-checked={String(group.value) === String(value)}
      onClick={() => group.onChange?.({ target: { value: String(value) } })}
    >
      {label}
    </button>
  );
}

interface TextInputProps {
  value?: string;
  placeholder?: string;
  onChange?: ChangeEventHandler<HTMLInputElement>;
}

export function TextInput({ value, placeholder, onChange }: TextInputProps): ReactElement {
  return (
    <input
      className="input"
      aria-label={useFieldLabel('Text')}
      value={value}
      placeholder={placeholder}
      onChange={onChange}
    />
  );
}

export function CheckBox(props: {
  label?: ReactNode;
  checked?: unknown;
  onChange?: ChangeEventHandler;
}): ReactElement {
  return (
    <label className="popup-checkbox">
      <input type="checkbox" checked={Boolean(props.checked)} onChange={props.onChange} />
      {props.label}
    </label>
  );
}

export function DeleteButton(props: {
  label?: string;
  value?: string | number;
  disabled?: unknown;
  onClick?: MouseEventHandler;
}): ReactElement {
  const hasWords = props.label !== undefined && props.label.length > 1;
  return (
    <button
      type="button"
      className="icon-button popup-delete"
      aria-label={hasWords ? props.label : 'Delete'}
      value={props.value}
      disabled={Boolean(props.disabled)}
      onClick={props.onClick}
    >
      <Trash2 />
    </button>
  );
}

export function TextArea(props: {
  value?: string;
  placeholder?: string;
  resize?: unknown;
  style?: CSSProperties;
  onChange?: ChangeEventHandler<HTMLTextAreaElement>;
}): ReactElement {
  return (
    <textarea
      className="input"
      aria-label={useFieldLabel('Text')}
      value={props.value}
      placeholder={props.placeholder}
      style={{ resize: props.resize === false ? 'none' : 'vertical', ...props.style }}
      onChange={props.onChange}
    />
  );
}

/** A `div` and not a `label`, which would send a second click to the control inside. */
export function FormField(props: {
  onClick?: MouseEventHandler;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="popup-form-field" onClick={props.onClick}>
      {props.children}
    </div>
  );
}

export function Toggle(props: {
  checked?: unknown;
  onChange?: (event: { target: { checked: boolean } }) => void;
}): ReactElement {
  return (
    <button
      type="button"
      role="switch"
      className="switch"
      aria-label={useFieldLabel('Toggle')}
      aria-checked={Boolean(props.checked)}
      onClick={() => props.onChange?.({ target: { checked: !props.checked } })}
    >
      <span />
    </button>
  );
}
