import { X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactElement } from 'react';
import { dismissToast, useFeedback } from '../state/feedback';

const TOAST_MS = 5000;

/** Toasts are in a live region already, so Radix's copy for screen readers goes into a detached fragment. */
const DETACHED_ANNOUNCER = document.createDocumentFragment();

/** A toast's timer pauses while the pointer or the focus is on a toast. */
export function Toasts(): ReactElement {
  const toasts = useFeedback((feedback) => feedback.toasts);
  return (
    <Toast.Provider announcerContainer={DETACHED_ANNOUNCER}>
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
