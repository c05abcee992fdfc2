import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Picker } from '../../../ui/Picker';
import type { Choice, PickerProps } from '../../../ui/picker-props';
import { pickers } from '../controls';
import { noteAnswer } from '../record-answers';

/** The kit's picker. Its picks are recorded as answers, and can be replayed. */
export function AnsweredPicker<Value>(
  props: PickerProps<Value> & { readonly choices: readonly Choice<Value>[] },
): ReactElement {
  const { label, choices, isChosen, onPick, staysOpen, fromText, disabled } = props;
  const holder = useRef<HTMLSpanElement>(null);
  const pick = (value: Value): void => {
    const chosen = choices.find((each) => each.value === value)?.label ?? String(value);
    if (holder.current)
      noteAnswer(
        holder.current,
        staysOpen && isChosen?.(value) ? 'unpick' : 'pick',
        chosen,
        !staysOpen,
      );
    onPick(value);
  };
  useLayoutEffect(() => {
    if (!holder.current) return;
    pickers.set(holder.current, {
      label,
      firstChoices: () =>
        disabled || choices.some(({ value }) => isChosen?.(value))
          ? []
          : choices
              .filter((each) => !each.disabled)
              .slice(0, staysOpen ? 3 : 1)
              .map((each) => each.label),
      choice(wanted) {
        const found = choices.find((each) => each.label === wanted && !each.disabled);
        const value = found ? found.value : fromText?.(wanted);
        return disabled || value === undefined
          ? undefined
          : {
              isChosen: isChosen?.(value) ?? false, // Render at once, or on a busy machine the next pick
              // would use a stale list.
              pick: () => flushSync(() => pick(value)),
            };
      },
    });
  });
  return (
    <span ref={holder} style={{ display: 'contents' }}>
      <Picker {...props} onPick={pick} />
    </span>
  );
}
