import { OctagonX } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { Sandbox } from '../../../frame/host/sandbox';
import type { ToFrame } from '../../../frame/messages/messages';
import type { PlayRun } from '../../state/mode';
import { EmptyState } from '../../widgets/form';
import { scriptFor } from '../canvas/canvas-connection';
import { useCanvasSettings } from '../canvas/CanvasSettings';
import { CanvasViewport, useViewport } from '../canvas/CanvasViewport';
import { answer } from './answering';
import { record, usePlay } from './play-store';
import { playedFrom } from './played';

/** Each run gets a new frame, so that it starts as a freshly loaded page does. */
export default function PlayStage({ run }: { readonly run: PlayRun }): ReactElement {
  const { session, prefabId } = run;
  const { allowsNetwork, packageUrl, colors } = useCanvasSettings();
  const isPage = session.doc.read.prefab(prefabId).fields.type === 'page';
  const room = useViewport(isPage);
  const host = useRef<HTMLDivElement>(null);
  const [stopped, setStopped] = useState<string>();

  useEffect(() => {
    if (!host.current) return undefined;
    const played = playedFrom(run);
    const { assets } = session.status.drawn;
    const send = (message: ToFrame): void => sandbox.send(message);
    const sandbox = new Sandbox({
      program: 'canvas',
      host: host.current,
      title: 'Play',
      allowsNetwork,
      isInteractive: true,
      onMessage(message) {
        if (message.type === 'playEvent') record(message.event);
        if (message.type === 'tokenChanged') usePlay.setState({ token: message.token });
        if (message.type === 'ask')
          void answer(played, message).then((outcome) =>
            send({ type: 'answer', ticket: message.ticket, ...outcome }),
          );
      },
      onStopped: setStopped,
    });
    scriptFor(assets).then(
      (script) => {
        const { interactions, variables, app, nodes } = played;
        const play = {
          interactions,
          variables,
          globals: assets.interactions,
          token: usePlay.getState().token,
        };
        send({
          type: 'startCanvas',
          components: assets.components ?? [],
          script,
          packageUrl: allowsNetwork ? packageUrl : null,
          stopped: [],
          play,
        });
        send({ type: 'setColors', colors });
        send({
          type: 'draw',
          revision: 1,
          root: { id: prefabId, isPage, app },
          nodes,
          removed: [],
        });
      },
      () => setStopped('Material UI could not be loaded. Check your connection.'),
    );
    const unsubscribe = usePlay.subscribe(({ call }, before) => {
      if (call && call !== before.call) send({ type: 'callFunction', ...call });
    });
    return () => {
      unsubscribe();
      sandbox.dispose();
    };
  }, [run, session, prefabId, isPage, allowsNetwork, packageUrl, colors]);

  return (
    <CanvasViewport room={room} host={host}>
      {stopped && (
        <EmptyState icon={OctagonX} title="Play was stopped">
          {stopped}
        </EmptyState>
      )}
    </CanvasViewport>
  );
}
