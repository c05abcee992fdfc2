import { type ReactElement, useEffect, useRef } from 'react';
import type { PopupRequest } from '../../sandbox/messages';
import { Sandbox } from '../../sandbox/sandbox';
import { useSession } from '../session/hooks';
import { placeSavedPrefab, useTestDrop } from './test-drop';

/** Each opening gets a new frame, so that nothing one pop-up did can reach the next. */
export function PopupFrame({ request }: { readonly request: PopupRequest }): ReactElement {
  const session = useSession();
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return undefined;
    const sandbox = new Sandbox({
      program: 'popup',
      host: host.current,
      title: 'Pop-up',
      onMessage(message) {
        if (message.type === 'popupSaved') placeSavedPrefab(session, message.prefab);
        if (message.type === 'popupClosed') useTestDrop.setState({ run: { phase: 'closed' } });
      },
      onStopped: (reason) => useTestDrop.setState({ run: { phase: 'stopped', reason } }),
    });
    sandbox.send(request);
    return () => sandbox.dispose();
  }, [session, request]);
  return <div ref={host} className="frame-host" />;
}
