import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';

interface ModalProps {
  readonly title: string;
  readonly size?: 'medium' | 'broad' | 'large' | 'wide';
  readonly onClose: () => void;
  /** For a dialog that holds unsaved text, which a stray click must not throw away. */
  readonly staysOnOutsideClick?: boolean;
  readonly footer: ReactNode;
  readonly children: ReactNode;
}

export function Modal({
  title,
  size,
  onClose,
  staysOnOutsideClick,
  footer,
  children,
}: ModalProps): ReactElement {
  // Radix gives the focus back to a trigger, which these dialogs do not have.
  const [opener] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content
          className={clsx('ui modal', size)}
          aria-describedby={undefined}
          onCloseAutoFocus={() =>
            document.activeElement === document.body &&
            opener instanceof HTMLElement &&
            opener.focus()
          }
          onInteractOutside={(event) => staysOnOutsideClick && event.preventDefault()}
        >
          <Dialog.Title className="modal-title">{title}</Dialog.Title>
          <div className="modal-body">{children}</div>
          <footer className="modal-footer">{footer}</footer>
          <Dialog.Close className="icon-button modal-close" aria-label="Close">
            <X />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
