import type { ReactElement } from 'react';
import type { Library, PopupRequest } from '../../../frame/messages/popup-messages';
import { useSession } from '../../state/hooks';
import { outcomeOf } from './outcome';
import { PopupFrame } from './PopupFrame';
import { showOutcome, useTestDrop } from '../../state/test-drop';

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
