import { type ReactElement, useEffect, useRef, useState } from 'react';
import { Sandbox } from '../../../frame/host/sandbox';
import type {
  Library,
  LogEntry,
  PopupRequest,
  PopupSaved,
} from '../../../frame/messages/popup-messages';

export type PopupEnd = PopupSaved | { type: 'popupClosed' } | { type: 'stopped'; reason: string };

interface PopupFrameProps {
  readonly request: PopupRequest;
  /** A new library gets a new frame, so that nothing one pop-up did can reach the next. */
  readonly library: Library;
  readonly onLog: (log: readonly LogEntry[]) => void;
  readonly onEnd: (end: PopupEnd) => void;
}

export function PopupFrame({ request, library, ...handlers }: PopupFrameProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [sandbox, setSandbox] = useState<Sandbox>();
  const latest = useRef(handlers);
  latest.current = handlers;
  useEffect(() => {
    if (!host.current) return undefined;
    const created = new Sandbox({
      program: 'popup',
      host: host.current,
      title: 'Pop-up',
      isInteractive: true,
      onMessage(message) {
        if (message.type === 'popupLog') latest.current.onLog(message.log);
        if (message.type === 'popupSaved' || message.type === 'popupClosed')
          latest.current.onEnd(message);
      },
      onStopped: (reason) => latest.current.onEnd({ type: 'stopped', reason }),
    });
    created.send({ type: 'setLibrary', library });
    setSandbox(created);
    return () => created.dispose();
  }, [library]);
  useEffect(() => sandbox?.send(request), [sandbox, request]);
  return <div ref={host} className="frame-host" />;
}
