import { type ReactElement, useMemo } from 'react';
import { popupCallFor } from '../../state/drop-results';
import { changeMode } from '../../state/mode-store';
import type { PendingDrop } from '../../state/open-page';
import { addToPage, outcomeOf } from './outcome';
import { PopupFrame } from './PopupFrame';

/** The pop-up of the prefab under test, or of something that is dropped on a page. */
export function RunningPopup({
  pending,
  isUnderTest,
}: {
  readonly pending: PendingDrop;
  readonly isUnderTest: boolean;
}): ReactElement {
  const call = useMemo(() => popupCallFor(pending, pending.page.session.doc.read), [pending]);
  return (
    <PopupFrame
      {...call}
      onLog={(log) => changeMode({ type: 'popupLogged', log })}
      onEnd={(end) =>
        isUnderTest
          ? changeMode({ type: 'popupEnded', outcome: outcomeOf(pending, end) })
          : void addToPage(pending, end)
      }
    />
  );
}
