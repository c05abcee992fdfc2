import clsx from 'clsx';
import { Search, X } from 'lucide-react';
import {
  type ChangeEvent,
  type KeyboardEvent,
  type ReactElement,
  useCallback,
  useRef,
  useState,
} from 'react';
import type { OnChange } from '../state/field-edits';
import { useSession } from '../state/hooks';

interface TextInputProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: OnChange<string>;
  readonly placeholder?: string;
  readonly multiline?: boolean;
  readonly type?: 'number';
  /** For text that is not in the document. The browser then handles undo. */
  readonly isLocal?: boolean;
  /** Focuses the field and selects its text. */
  readonly autoFocus?: boolean;
}

/** Writes each key to the document. Everything typed until it loses focus is one undo step. */
export function TextInput({
  label,
  value,
  onChange,
  placeholder,
  multiline,
  type,
  isLocal,
  autoFocus,
}: TextInputProps): ReactElement {
  const { history } = useSession();
  const takeFocus = useCallback(
    (field: HTMLInputElement | HTMLTextAreaElement | null) => {
      if (!autoFocus) return;
      field?.focus();
      field?.select();
    },
    [autoFocus],
  );
  const shared = {
    ref: takeFocus,
    className: 'input',
    'aria-label': label,
    // Sends Undo in this field to the document instead of the browser.
    'data-live': !isLocal,
    value,
    placeholder,
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(event.target.value, true),
    onBlur: () => history.endGesture(),
  };
  // A one-line field would drop the line breaks of a value that has them.
  const [wasMultiline] = useState(value.includes('\n'));
  return multiline || wasMultiline ? (
    <textarea {...shared} />
  ) : (
    <input type={type} step={type && 'any'} {...shared} />
  );
}

interface DraftInputProps {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (text: string) => void;
  readonly whyRefused?: (text: string) => string | undefined;
  readonly onDone?: () => void;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  readonly isCode?: boolean;
}

/** For names that others depend on. The text is committed on Enter or blur, unless it is refused. */
export function DraftInput({
  label,
  value,
  onCommit,
  whyRefused,
  onDone,
  placeholder,
  autoFocus,
  isCode,
}: DraftInputProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  // Ending can unmount the field, and the blur that follows must not commit again.
  const hasEnded = useRef(false);
  const text = draft?.trim() ?? value;
  const refusal = text === value ? undefined : whyRefused?.(text);
  const end = (keeps: boolean): void => {
    if (keeps && !hasEnded.current && text !== value && !refusal) onCommit(text);
    hasEnded.current = true;
    setDraft(undefined);
    onDone?.();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !refusal) end(true);
    if (event.key === 'Escape') end(false);
  };
  return (
    <div className="grow">
      <input
        className={clsx('input', isCode && 'code')}
        aria-label={label}
        data-live={draft === undefined}
        aria-invalid={refusal !== undefined}
        value={draft ?? value}
        placeholder={placeholder}
        autoFocus={autoFocus}
        spellCheck={false}
        onFocus={(event) => autoFocus && event.target.select()}
        onChange={(event) => {
          hasEnded.current = false;
          setDraft(event.target.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => end(true)}
      />
      {refusal && (
        <p className="field-error" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}

interface TagsInputProps {
  readonly label: string;
  readonly tags: readonly string[];
  readonly onChange: (tags: string[]) => void;
}

export function TagsInput({ label, tags, onChange }: TagsInputProps): ReactElement {
  const [draft, setDraft] = useState('');
  const add = (): void => {
    const added = draft
      .split(',')
      .map((tag) => tag.trim())
      .filter((tag) => tag !== '' && !tags.includes(tag));
    if (added.length > 0) onChange([...tags, ...new Set(added)]);
    setDraft('');
  };
  return (
    <div className="input tags">
      {tags.map((tag, index) => (
        <span key={index} className="tag">
          <span className="truncate">{tag}</span>
          <button
            type="button"
            aria-label={`Remove ${tag}`}
            onClick={() => onChange(tags.toSpliced(index, 1))}
          >
            <X />
          </button>
        </span>
      ))}
      <input
        aria-label={label}
        placeholder="Add…"
        data-live={draft === ''}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && add()}
        onBlur={add}
      />
    </div>
  );
}

interface SearchInputProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly autoFocus?: boolean;
}

export function SearchInput({ label, value, onChange, autoFocus }: SearchInputProps): ReactElement {
  return (
    <div className="search">
      <Search />
      <input
        className="input"
        type="search"
        autoFocus={autoFocus}
        data-entry
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
