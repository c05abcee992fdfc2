import type { ReactElement } from 'react';
import type { Library, PopupRequest } from '../../../frame/messages/popup-messages';
import { useSession } from '../../state/hooks';
import { changeMode } from '../../state/mode-store';
import { outcomeOf } from './outcome';
import { PopupFrame } from './PopupFrame';

export function RunningPopup({
  request,
  library,
}: {
  readonly request: PopupRequest;
  readonly library: Library;
}): ReactElement {
  const session = useSession();
  return (
    <PopupFrame
      request={request}
      library={library}
      onLog={(log) => changeMode({ type: 'popupLogged', log })}
      onEnd={(end) => changeMode({ type: 'popupEnded', outcome: outcomeOf(session, request, end) })}
    />
  );
}
