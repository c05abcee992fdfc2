import type { ReactElement, ReactNode } from 'react';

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

export interface PickerProps<Value> {
  /** The accessible name. */
  readonly label: string;
  /** Pass a function for a list that is too costly to make until the picker opens. */
  readonly choices: readonly Choice<Value>[] | (() => readonly Choice<Value>[]);
  /** The button's text, if it should differ from the label of the chosen value. */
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
  /** Widens the list, for choices that are whole sentences. */
  readonly isWide?: boolean;
  readonly disabled?: boolean;
  readonly emptyText?: string;
}
