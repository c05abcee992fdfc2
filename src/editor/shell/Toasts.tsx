import { X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactElement } from 'react';
import { dismissToast, useFeedback } from '../state/feedback';

const TOAST_MS = 5000;

/** They stand in a live region already, so the copy that the kit makes to be read aloud goes nowhere. */
const UNHEARD = document.createDocumentFragment();

/** They wait for as long as the pointer or the focus is on one. */
export function Toasts(): ReactElement {
  const toasts = useFeedback((feedback) => feedback.toasts);
  return (
    <Toast.Provider announcerContainer={UNHEARD}>
      {toasts.map(({ id, text, offer }) => (
        <Toast.Root
          key={id}
          className="toast"
          type="background"
          duration={offer ? 2 * TOAST_MS : TOAST_MS}
          onOpenChange={() => dismissToast(id)}
        >
          <Toast.Description className="grow">{text}</Toast.Description>
          {offer && (
            <Toast.Action className="link" altText={offer.label} onClick={() => offer.run()}>
              {offer.label}
            </Toast.Action>
          )}
          <Toast.Close className="toast-close" aria-label="Dismiss">
            <X />
          </Toast.Close>
        </Toast.Root>
      ))}
      <Toast.Viewport className="toasts" />
    </Toast.Provider>
  );
}
