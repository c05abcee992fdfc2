import type { ReactElement } from 'react';
import type { Library, PopupRequest } from '../../../frame/messages/popup-messages';
import { useSession } from '../../state/hooks';
import { showOutcome, useTestDrop } from '../../state/test-drop';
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
      onLog={(log) => useTestDrop.setState({ log })}
      onEnd={(end) => showOutcome(outcomeOf(session, request, end))}
    />
  );
}
