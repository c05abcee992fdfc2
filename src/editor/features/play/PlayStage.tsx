import { OctagonX } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { PlayRun } from '../../state/mode';
import { EmptyState } from '../../widgets/form';
import { useCanvasSettings } from '../canvas/CanvasSettings';
import { CanvasViewport, useViewport } from '../canvas/CanvasViewport';
import { FrameNotices } from '../packages/FrameNotices';
import { usePageSetup } from '../packages/page-setup';
import { AddressBar } from './AddressBar';
import { PlayConnection } from './play-connection';
import { addToTimeline } from './play-store';

import './play.css';
import { PlayCover } from './PlayCover';
import { PlayNavigator } from './play-navigator';

/** Each run gets a new frame, so that it starts as a freshly loaded page does. */
export function PlayStage({ run }: { readonly run: PlayRun }): ReactElement {
  const { session, prefabId } = run;
  const { colors } = useCanvasSettings();
  const setup = usePageSetup();
  const isPage = session.doc.read.prefab(prefabId).fields.type === 'page';
  const room = useViewport(isPage);
  const host = useRef<HTMLDivElement>(null);
  const [stopped, setStopped] = useState<string>();

  const [playNavigator, setPlayNavigator] = useState<PlayNavigator>();

  useEffect(() => {
    if (!host.current || !setup) return undefined;
    const connection = new PlayConnection({
      host: host.current,
      setup,
      colors,
      onEvent: addToTimeline,
      onNavigate: (navigation) => started.follow(navigation),
      onStopped: setStopped,
    });
    const started = new PlayNavigator(run, connection);
    setPlayNavigator(started);
    return () => {
      started.dispose();
      connection.dispose();
    };
  }, [run, setup, colors]);

  return (
    <>
      <FrameNotices frame="play" />
      {playNavigator ? <AddressBar playNavigator={playNavigator} /> : <div className="stage-bar" />}
      <CanvasViewport room={room} host={host}>
        {stopped ? (
          <EmptyState icon={OctagonX} title="Play was stopped">
            {stopped}
          </EmptyState>
        ) : (
          playNavigator && <PlayCover session={session} playNavigator={playNavigator} />
        )}
      </CanvasViewport>
    </>
  );
}
