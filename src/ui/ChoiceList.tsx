import { Command } from 'cmdk';
import { Check, Search } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { PickerProps } from './picker-props';
import { matchesSearch, ranked } from './search';

/** Short lists need no search box. */
const SEARCH_FROM = 8;
/** A longer list is cut off here. The user reaches the other choices by searching. */
const MAX_SHOWN = 240;

export function ChoiceList<Value>({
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
  const found = ranked(typed, matches, ([, choice]) => choice.label).slice(0, MAX_SHOWN);
  const groups = [...new Set(found.map(([, choice]) => choice.group))];
  const offersTyped = fromText && typed !== '' && !choices.some((choice) => choice.label === typed);
  const current = choices.findIndex(({ value }) => isChosen?.(value));
  return (
    <Command
      label={label}
      shouldFilter={false}
      defaultValue={current < 0 || current >= MAX_SHOWN ? undefined : String(current)}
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
