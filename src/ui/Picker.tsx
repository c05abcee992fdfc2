import clsx from 'clsx';
import { Command } from 'cmdk';
import { Check, ChevronDown, Search } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { matchesSearch, ranked } from './search';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly hint?: string;
  /** Found by a search, but not shown. */
  readonly keywords?: string;
  readonly group?: string;
  readonly icon?: ReactNode;
  readonly disabled?: boolean;
}

interface PickerProps<Value> {
  /** The accessible name. */
  readonly label: string;
  /** As a function, for a list that is too costly to make until the picker opens. */
  readonly choices: readonly Choice<Value>[] | (() => readonly Choice<Value>[]);
  /** What the button shows, where that is not the chosen one's label. */
  readonly current?: string;
  readonly isChosen?: (value: Value) => boolean;
  readonly onPick: (value: Value) => void;
  /** Shown when no choice is the chosen one. */
  readonly placeholder?: ReactNode;
  /** Replaces the default, select-like button. */
  readonly trigger?: ReactElement;
  /** Lets the user pick text that is not on offer. */
  readonly fromText?: (text: string) => Value;
  readonly staysOpen?: boolean;
  /** Whether a pick puts the focus elsewhere, so that the button must not take it back. */
  readonly movesFocus?: boolean;
  readonly columns?: boolean;
  /** For choices that read as sentences. */
  readonly isWide?: boolean;
  readonly disabled?: boolean;
  readonly emptyText?: string;
}

/** Short lists need no search box. */
const SEARCH_FROM = 8;
/** Long ones show their first part, and the rest as the search narrows. */
const MOST_SHOWN = 240;

function ChoiceList<Value>({
  label,
  choices: source,
  isChosen,
  onPick,
  fromText,
  emptyText,
}: PickerProps<Value>): ReactElement {
  const choices = typeof source === 'function' ? source() : source;
  const [search, setSearch] = useState('');
  const typed = search.trim();
  const matches = [...choices.entries()].filter(([, choice]) =>
    matchesSearch(typed, choice.label, choice.hint, choice.group, choice.keywords),
  );
  const found = ranked(typed, matches, ([, choice]) => choice.label).slice(0, MOST_SHOWN);
  const groups = [...new Set(found.map(([, choice]) => choice.group))];
  const offersTyped = fromText && typed !== '' && !choices.some((choice) => choice.label === typed);
  const current = choices.findIndex(({ value }) => isChosen?.(value));
  return (
    <Command
      label={label}
      shouldFilter={false}
      defaultValue={current < 0 || current >= MOST_SHOWN ? undefined : String(current)}
      loop
      tabIndex={-1}
    >
      {(choices.length >= SEARCH_FROM || fromText) && (
        <div className="picker-search">
          <Search />
          <Command.Input
            placeholder={fromText ? 'Search, or type your own' : 'Search'}
            value={search}
            onValueChange={setSearch}
          />
        </div>
      )}
      <Command.List label={label} tabIndex={0}>
        {groups.map((group) => (
          <Command.Group key={group ?? ''} value={`group ${group ?? ''}`} heading={group}>
            {found
              .filter(([, choice]) => choice.group === group)
              .map(([index, choice]) => (
                <Command.Item
                  key={index}
                  value={String(index)}
                  disabled={choice.disabled}
                  onSelect={() => onPick(choice.value)}
                >
                  {choice.icon}
                  <span className="grow truncate">{choice.label}</span>
                  {choice.hint && <span className="picker-hint truncate">{choice.hint}</span>}
                  {isChosen?.(choice.value) && <Check className="chosen" />}
                </Command.Item>
              ))}
          </Command.Group>
        ))}
        {matches.length > found.length && (
          <div className="picker-empty">Search to find {matches.length - found.length} more.</div>
        )}
        {offersTyped && (
          <Command.Item value="typed" onSelect={() => onPick(fromText(typed))}>
            <span className="truncate">Use “{typed}”</span>
          </Command.Item>
        )}
        {found.length === 0 && !offersTyped && (
          <div className="picker-empty">
            {typed ? 'Nothing matches.' : (emptyText ?? 'Nothing to choose from.')}
          </div>
        )}
      </Command.List>
    </Command>
  );
}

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
