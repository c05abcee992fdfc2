import { OctagonX } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { Sandbox } from '../../../frame/host/sandbox';
import type { ToFrame } from '../../../frame/messages/messages';
import type { PlayRun } from '../../state/mode';
import { EmptyState } from '../../widgets/form';
import { useCanvasSettings } from '../canvas/CanvasSettings';
import { CanvasViewport, useViewport } from '../canvas/CanvasViewport';
import { CodeFeed } from '../packages/code-feed';
import { FrameNotices } from '../packages/FrameNotices';
import { usePageSetup } from '../packages/page-setup';
import { answer } from './answering';
import { record, usePlay } from './play-store';
import { playedFrom } from './played';

/** Each run gets a new frame, so that it starts as a freshly loaded page does. */
export default function PlayStage({ run }: { readonly run: PlayRun }): ReactElement {
  const { session, prefabId } = run;
  const { colors } = useCanvasSettings();
  const setup = usePageSetup();
  const isPage = session.doc.read.prefab(prefabId).fields.type === 'page';
  const room = useViewport(isPage);
  const host = useRef<HTMLDivElement>(null);
  const [stopped, setStopped] = useState<string>();

  useEffect(() => {
    if (!host.current || !setup) return undefined;
    const played = playedFrom(run);

    const send = (message: ToFrame): void => feed.send(message);
    const sandbox = new Sandbox({
      program: 'canvas',
      host: host.current,
      title: 'Play',
      allowsNetwork: setup.packageUrl !== null,
      isInteractive: true,
      onMessage(message) {
        feed.receive(message);
        if (message.type === 'playEvent') record(message.event);
        if (message.type === 'tokenChanged') usePlay.setState({ token: message.token });
        if (message.type === 'ask')
          void answer(played, message).then((outcome) =>
            send({ type: 'answer', ticket: message.ticket, ...outcome }),
          );
      },
      onStopped: setStopped,
    });
    const { interactions, variables, app, nodes } = played;
    const play = { interactions, variables, token: usePlay.getState().token };
    const feed = new CodeFeed(sandbox, { ...setup, stopped: [], play }, setStopped);
    feed.follow(session);
    send({ type: 'setColors', colors });
    send({ type: 'draw', revision: 1, root: { id: prefabId, isPage, app }, nodes, removed: [] });
    const unsubscribe = usePlay.subscribe(({ call }, before) => {
      if (call && call !== before.call) send({ type: 'callFunction', ...call });
    });
    return () => {
      unsubscribe();
      feed.dispose();
    };
  }, [run, session, prefabId, isPage, setup, colors]);

  return (
    <>
      <FrameNotices frame="play" />
      <CanvasViewport room={room} host={host}>
        {stopped && (
          <EmptyState icon={OctagonX} title="Play was stopped">
            {stopped}
          </EmptyState>
        )}
      </CanvasViewport>
    </>
  );
}
