import { Braces } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { isList, isObject, type Json } from '../../prefab/common/json';
import { ReadError } from '../../set/files/component-set';
import { parseJson } from '../../set/files/parse-json';
import { Notice } from '../../ui/Notice';
import { Modal } from './Modal';

interface JsonProps {
  readonly label: string;
  readonly value: Json | undefined;
  readonly onChange: (value: Json) => void;
  readonly expects?: 'object' | 'list';
}

function readDraft(
  text: string,
  expects: JsonProps['expects'],
): { value: Json } | { fault: string } {
  try {
    const value = parseJson('This text', text);
    if (expects === 'object' && !isObject(value))
      return { fault: 'This must be an object, in { }.' };
    if (expects === 'list' && !isList(value)) return { fault: 'This must be a list, in [ ].' };
    return { value };
  } catch (error) {
    if (error instanceof ReadError) return { fault: error.message };
    throw error;
  }
}

export function JsonDialog({
  label,
  value,
  onChange,
  expects,
  onClose,
}: JsonProps & { readonly onClose: () => void }): ReactElement {
  const [text, setText] = useState(() =>
    JSON.stringify(value ?? (expects === 'list' ? [] : {}), null, 2),
  );
  const draft = useMemo(() => readDraft(text, expects), [text, expects]);
  const apply = (): void => {
    if ('value' in draft) onChange(draft.value);
    onClose();
  };
  return (
    <Modal
      title={label}
      size="large"
      onClose={onClose}
      staysOnOutsideClick
      footer={
        <>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button
            type="button"
            className="button primary"
            disabled={'fault' in draft}
            onClick={apply}
          >
            Apply
          </button>
        </>
      }
    >
      <textarea
        className="input code code-area"
        aria-label="JSON"
        aria-invalid={'fault' in draft}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {'fault' in draft && <Notice tone="error">{draft.fault}</Notice>}
    </Modal>
  );
}

/** Edits a value as JSON, for shapes that have no control of their own. */
export function JsonField(props: JsonProps & { readonly summary?: string }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const { label, value, summary } = props;
  const preview = useMemo(
    () => summary ?? (value === undefined ? 'Not set' : JSON.stringify(value).slice(0, 80)),
    [summary, value],
  );
  return (
    <>
      <button
        type="button"
        className="input picker-trigger"
        aria-label={`${label}, as JSON`}
        onClick={() => setOpen(true)}
      >
        <span className="grow truncate">{preview}</span>
        <Braces />
      </button>
      {isOpen && <JsonDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
