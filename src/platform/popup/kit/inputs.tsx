import clsx from 'clsx';
import {
  type ChangeEventHandler,
  createContext,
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
  margin?: Spacing;
  children?: ReactNode;
}

export function Button({
  label,
  onClick,
  disabled,
  primary,
  margin,
  children,
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={clsx('button', Boolean(primary) && 'primary')}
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
