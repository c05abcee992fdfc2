import type { ReactElement, ReactNode } from 'react';
import { Picker } from '../../ui/Picker';
import type { Choice } from '../../ui/picker-props';

interface TextPickerProps {
  readonly label: string;
  readonly value: string;
  readonly choices: readonly (string | Choice<string>)[];
  readonly onChange: (value: string) => void;
  /** The label of the choice for the empty text. Without it, there is no such choice. */
  readonly none?: string;
  readonly allowsOwn?: boolean;
  readonly columns?: boolean;
  /** The icon for a value that is not among the choices. */
  readonly otherIcon?: ReactNode;
}

/** Picks one text. A value that is not on offer is still shown, so nothing is hidden or lost. */
export function TextPicker({
  label,
  value,
  choices,
  onChange,
  none,
  allowsOwn,
  columns,
  otherIcon,
}: TextPickerProps): ReactElement {
  const offered = choices.map((choice) =>
    typeof choice === 'string' ? { value: choice, label: choice } : choice,
  );
  const isOther = value !== '' && !offered.some((choice) => choice.value === value);
  return (
    <Picker
      label={label}
      choices={[
        ...(none === undefined ? [] : [{ value: '', label: none }]),
        ...(isOther ? [{ value, label: value, icon: otherIcon }] : []),
        ...offered,
      ]}
      isChosen={(choice) => choice === value}
      onPick={onChange}
      fromText={allowsOwn ? String : undefined}
      columns={columns}
    />
  );
}
