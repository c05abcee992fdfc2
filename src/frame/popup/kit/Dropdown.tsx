import {
  type ChangeEventHandler,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
} from 'react';
import type { Choice } from '../../../ui/picker-props';
import { typeInto } from '../operate-controls';
import { AnsweredPicker } from './AnsweredPicker';
import { useFieldLabel } from './field-label';

interface Shown {
  readonly choices: readonly Choice<string>[];
  readonly chosen: string;
}

const shownBy = ({ options, value }: HTMLSelectElement): Shown => ({
  chosen: value,
  choices: Array.from(options, (option) => ({
    value: option.value,
    label: option.label,
    group: option.closest('optgroup')?.label,
    disabled: option.matches(':disabled'),
  })),
});

/** A picker in front of a real select, which takes any children, keeps the value and sends the event. */
export function Dropdown(props: {
  value?: string | number | null;
  defaultValue?: string | number;
  name?: string;
  disabled?: unknown;
  onChange?: ChangeEventHandler<HTMLSelectElement>;
  children?: ReactNode;
}): ReactElement {
  const select = useRef<HTMLSelectElement>(null);
  const [shown, setShown] = useState<Shown>({ choices: [], chosen: '' });
  // Forces a render after a pick. Without a `value` prop, nothing else would cause one.
  const [picks, countPick] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    if (select.current) setShown(shownBy(select.current));
  }, [props, picks]);

  // An option with an empty value means "no choice", so offer it only while there is a choice to clear.
  const { choices, chosen } = shown;
  const blank = choices.find(({ value }) => value === '');
  return (
    <>
      <AnsweredPicker
        label={useFieldLabel('Choice')}
        placeholder={blank?.label}
        choices={choices.filter((choice) => choice !== blank || chosen !== '')}
        isChosen={(value) => value === chosen}
        onPick={(value) => {
          if (select.current && value !== chosen) typeInto(select.current, value);
          countPick();
        }}
        disabled={Boolean(props.disabled)}
      />
      <select
        ref={select}
        hidden
        name={props.name}
        value={props.value ?? undefined}
        defaultValue={props.defaultValue}
        onChange={(event) => props.onChange?.(event)}
      >
        {props.children}
      </select>
    </>
  );
}
