import type { ReactElement } from 'react';
import { create } from 'zustand';
import { readPasted } from '../../../set/read/read-set';
import { readUrl } from '../../../set/read/read-url';
import { Modal } from '../../widgets/Modal';
import { openOrAdd } from './opening';

interface DialogProps {
  /** Kept by the caller, so that after a failure the text can be corrected instead of retyped. */
  readonly text: string;
  readonly onText: (text: string) => void;
  readonly onClose: () => void;
}

function Footer({
  text,
  onClose,
  onOpen,
}: Omit<DialogProps, 'onText'> & { readonly onOpen: () => void }): ReactElement {
  return (
    <>
      <button type="button" className="button" onClick={onClose}>
        Cancel
      </button>
      <button
        type="button"
        className="button primary"
        disabled={text.trim() === ''}
        onClick={onOpen}
      >
        Open
      </button>
    </>
  );
}

function UrlDialog({ text, onText, onClose }: DialogProps): ReactElement {
  const open = (): void => {
    onClose();
    void openOrAdd(text, 'open', (...given) => readUrl(text, ...given));
  };
  return (
    <Modal
      title="Open from a URL"
      size="medium"
      onClose={onClose}
      footer={<Footer text={text} onClose={onClose} onOpen={open} />}
    >
      <input
        className="input"
        type="url"
        aria-label="URL"
        value={text}
        onChange={(event) => onText(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || text.trim() === '') return;
          // Keep this key press from also dismissing a message that appears at once.
          event.preventDefault();
          open();
        }}
      />
      <p className="hint">The address of a served or published bundle, of a zip, or of one file.</p>
    </Modal>
  );
}

function PasteDialog({ text, onText, onClose }: DialogProps): ReactElement {
  const open = (): void => {
    onClose();
    void openOrAdd('the pasted text', 'open', (evaluate) => readPasted(text, evaluate));
  };
  return (
    <Modal
      title="Paste a prefab or component"
      size="large"
      onClose={onClose}
      footer={<Footer text={text} onClose={onClose} onOpen={open} />}
    >
      <textarea
        className="input code code-area"
        aria-label="Text to open"
        placeholder="JSON, classic source, or SDK source without imports of other files"
        spellCheck={false}
        value={text}
        onChange={(event) => onText(event.target.value)}
      />
    </Modal>
  );
}

const DIALOGS = { url: UrlDialog, paste: PasteDialog };
type Kind = keyof typeof DIALOGS;

const useTexts = create(() => ({ url: 'http://localhost:5002', paste: '' }));

export function OpenDialog({
  kind,
  onClose,
}: {
  readonly kind: Kind;
  readonly onClose: () => void;
}): ReactElement {
  const Dialog = DIALOGS[kind];
  return (
    <Dialog
      text={useTexts()[kind]}
      onText={(text) => useTexts.setState({ [kind]: text })}
      onClose={onClose}
    />
  );
}
