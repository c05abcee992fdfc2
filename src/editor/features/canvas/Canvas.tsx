import { Blocks, OctagonX } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { PrefabRecord } from '../../../document/records';
import { prefabName } from '../../../prefab/fields';
import { Notice } from '../../../ui/Notice';
import { useSession } from '../../state/hooks';
import { useSampleApp } from '../../state/sample-app';
import { EmptyState } from '../../widgets/form';
import { CanvasLink } from './canvas-connection';
import { CanvasBar } from './CanvasBar';
import { CanvasRoom, useRoom } from './CanvasViewport';
import { useCanvasSettings } from './CanvasSettings';
import { Overlay } from './Overlay';

const MOST_RESTARTS = 3;

interface Trouble {
  /** The components that hung a frame, which the next ones leave out. */
  readonly stopped: readonly string[];
  /** Set when restarting would not help. */
  readonly fatal?: string;
}

const NO_TROUBLE: Trouble = { stopped: [] };

function DrawnMarker({
  link,
  prefab,
}: {
  readonly link: CanvasLink;
  readonly prefab: PrefabRecord;
}): ReactElement {
  const isDrawn = useStore(link.state, ({ drawnId }) => drawnId === prefab.id);
  return (
    <div className="canvas-progress" data-drawn={isDrawn ? prefabName(prefab.fields) : undefined} />
  );
}

/** The prefab, drawn by the set's own components. One frame serves all the prefabs of a set. */
export function Canvas({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const { assets } = session;
  const { allowsNetwork, packageUrl: packagesFrom, colors } = useCanvasSettings();
  const packageUrl = allowsNetwork ? packagesFrom : null;
  const host = useRef<HTMLDivElement>(null);
  const [link, setLink] = useState<CanvasLink>();
  const [trouble, setTrouble] = useState(NO_TROUBLE);

  // Layout effects, so that the frame draws while the rest of the screen is still being painted.
  useLayoutEffect(() => {
    if (!host.current || trouble.fatal) return undefined;
    const { stopped } = trouble;
    const onStopped = (reason: string, component: string): void => {
      const canRestart =
        component !== '' && !stopped.includes(component) && stopped.length < MOST_RESTARTS;
      setTrouble(canRestart ? { stopped: [...stopped, component] } : { stopped, fatal: reason });
    };
    const created = new CanvasLink({ host: host.current, assets, packageUrl, stopped, onStopped });
    setLink(created);
    return () => created.dispose();
  }, [assets, packageUrl, trouble]);
  useLayoutEffect(() => link?.send({ type: 'setColors', colors }), [link, colors]);
  const isPage = prefab.fields.type === 'page';
  const app = useSampleApp();
  useLayoutEffect(() => link?.show(session, prefab.id), [link, session, prefab.id, isPage, app]);

  const room = useRoom(isPage);
  const { width, zoom } = room;
  const restart = (
    <button type="button" className="link" onClick={() => setTrouble({ stopped: [] })}>
      Try again
    </button>
  );
  return (
    <>
      {link && <CanvasBar link={link} prefab={prefab} width={width} zoom={zoom} />}
      {trouble.stopped.length > 0 && !trouble.fatal && (
        <Notice tone="error">
          The canvas hung while drawing {trouble.stopped.join(', ')}, and was restarted without it.
          Your edits are safe. {restart}
        </Notice>
      )}
      <CanvasRoom room={room} host={host}>
        {link && <DrawnMarker link={link} prefab={prefab} />}
        {prefab.children.length === 0 && !trouble.fatal && (
          <EmptyState icon={Blocks} title="An empty prefab">
            {!session.isResult &&
              'Drag a Wrapper or a component here from the palette, or click one to add it.'}
          </EmptyState>
        )}
        {trouble.fatal && (
          <EmptyState icon={OctagonX} title="The canvas was stopped">
            {trouble.fatal} Your edits are safe. {restart}
          </EmptyState>
        )}
        {link && !trouble.fatal && <Overlay link={link} prefabId={prefab.id} zoom={zoom} />}
      </CanvasRoom>
    </>
  );
}
