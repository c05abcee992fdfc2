// The parts that the provider's screens share.
import type { InputHTMLAttributes, ReactElement, ReactNode } from 'react';
import type { Answer } from '../../../sample-app/sign-in/screens';
import { Notice } from '../../../ui/Notice';

export interface QuestionProps<Screen> {
  readonly screen: Screen;
  readonly onAnswer: (answer: Answer) => void;
}

interface ScreenFormProps {
  readonly emblem: ReactNode;
  readonly title: string;
  readonly lead: string;
  readonly problem?: string;
  /** The labels of the main button, and of the cancel button. */
  readonly submit: string;
  readonly decline?: string;
  readonly onSubmit: () => void;
  readonly onDecline?: () => void;
  /** Below the buttons. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

export function ScreenForm(props: ScreenFormProps): ReactElement {
  const { emblem, title, lead, problem, submit, decline = 'Cancel', onSubmit, onDecline } = props;
  return (
    <form
      className="provider-form"
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <header>
        {emblem}
        <div className="grow">
          <h2>{title}</h2>
          <p className="faint">{lead}</p>
        </div>
      </header>
      {problem && <Notice tone="error">{problem}</Notice>}
      {props.children}
      <div className="provider-buttons">
        {onDecline && (
          <button type="button" className="button" onClick={onDecline}>
            {decline}
          </button>
        )}
        <button type="submit" className="button primary">
          {submit}
        </button>
      </div>
      {props.footer}
    </form>
  );
}

interface EntryProps extends InputHTMLAttributes<HTMLInputElement> {
  readonly label: string;
  readonly onText: (text: string) => void;
}

export function Entry({ label, onText, ...input }: EntryProps): ReactElement {
  return (
    <label className="stack">
      <span className="field-label">{label}</span>
      <input
        className="input"
        autoComplete="off"
        spellCheck={false}
        required
        onChange={(event) => onText(event.target.value)}
        {...input}
      />
    </label>
  );
}
