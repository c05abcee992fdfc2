import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useRef, useState } from 'react';
import { ChoiceList } from './ChoiceList';
import type { PickerProps } from './picker-props';
import clsx from 'clsx';

/** A searchable list in a popover: the one control for every "choose one of these". */
export function Picker<Value>(props: PickerProps<Value>): ReactElement {
  const { label, choices, isChosen, onPick, placeholder, trigger, staysOpen, columns, disabled } =
    props;
  const [isOpen, setOpen] = useState(false);
  const picked = useRef<() => void>();
  const afterClosing = (event: Event): void => {
    if (picked.current) event.preventDefault();
    picked.current?.();
    picked.current = undefined;
  };
  const showsChosen = !staysOpen && !trigger && typeof choices !== 'function';
  const chosen = showsChosen ? choices.find(({ value }) => isChosen?.(value)) : undefined;
  const text = props.current ?? chosen?.label;
  const pick = (value: Value): void => {
    if (!staysOpen) setOpen(false);
    if (props.movesFocus) picked.current = () => onPick(value);
    else onPick(value);
  };
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        {trigger ?? (
          <button
            type="button"
            role="combobox"
            className="input picker-trigger"
            aria-label={label}
            disabled={disabled}
          >
            {chosen?.icon}
            <span className={clsx('grow truncate', !text && 'faint')}>
              {text || (placeholder ?? 'Choose')}
            </span>
            <ChevronDown />
          </button>
        )}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={clsx('ui popover picker', columns && 'columns', props.isWide && 'wide')}
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={afterClosing}
        >
          <ChoiceList {...props} onPick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
