import { Blocks, OctagonX } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { PrefabRecord } from '../../../document/records';
import { prefabName } from '../../../prefab/fields';
import { Notice } from '../../../ui/Notice';
import { useDocValue, useSession } from '../../state/hooks';
import { useSampleApp } from '../../state/sample-app';
import { EmptyState } from '../../widgets/form';
import { FrameNotices } from '../packages/FrameNotices';
import { usePageSetup } from '../packages/page-setup';
import { CanvasConnection } from './canvas-connection';
import { CanvasBar } from './CanvasBar';
import { useCanvasSettings } from './CanvasSettings';
import { CanvasViewport, useViewport } from './CanvasViewport';
import { Overlay } from './Overlay';

const MAX_RESTARTS = 3;

interface Trouble {
  /** The components that hung a frame. Later frames do not draw them. */
  readonly stopped: readonly string[];
  /** Why the canvas stopped, if restarting would not help. */
  readonly fatal?: string;
}

const NO_TROUBLE: Trouble = { stopped: [] };

function DrawnMarker({
  connection,
  prefab,
}: {
  readonly connection: CanvasConnection;
  readonly prefab: PrefabRecord;
}): ReactElement {
  const isDrawn = useStore(connection.state, ({ drawnId }) => drawnId === prefab.id);
  return (
    <div className="canvas-progress" data-drawn={isDrawn ? prefabName(prefab.fields) : undefined} />
  );
}

/** The prefab, drawn by the set's own components. One frame serves all the prefabs of a set. */
export function Canvas({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const setup = usePageSetup();
  const drawn = useDocValue(({ status }) => status.drawn);
  const base = useDocValue(({ root }) => root.status.base?.set);
  // A code edit redraws only that component's nodes. A change to this `shape` redraws the whole prefab.
  const shape = useMemo(
    () =>
      JSON.stringify([
        drawn.assets.styles,
        Array.from(drawn.catalog.components.values(), ({ name, type, allowedTypes }) => [
          name,
          type,
          allowedTypes,
        ]),
      ]),
    [drawn],
  );
  const { colors } = useCanvasSettings();
  const host = useRef<HTMLDivElement>(null);
  const [connection, setConnection] = useState<CanvasConnection>();
  const [trouble, setTrouble] = useState(NO_TROUBLE);

  // Layout effects, so that the frame draws while the rest of the screen is still being painted.
  useLayoutEffect(() => {
    if (!host.current || !setup || trouble.fatal) return undefined;
    const { stopped } = trouble;
    const onStopped = (reason: string, component: string): void => {
      const canRestart =
        component !== '' && !stopped.includes(component) && stopped.length < MAX_RESTARTS;
      setTrouble(canRestart ? { stopped: [...stopped, component] } : { stopped, fatal: reason });
    };
    const created = new CanvasConnection({
      host: host.current,
      setup,
      stopped,
      onStopped,
    });
    setConnection(created);
    return () => {
      created.dispose();
      setConnection(undefined);
    };
  }, [setup, trouble]);
  useLayoutEffect(() => connection?.send({ type: 'setColors', colors }), [connection, colors]);
  const isPage = prefab.fields.type === 'page';
  const app = useSampleApp();
  useLayoutEffect(
    () => connection?.show(session, prefab.id),
    [connection, session, prefab.id, isPage, app, base, shape],
  );

  const room = useViewport(isPage);
  const { width, zoom } = room;
  const restart = (
    <button type="button" className="link" onClick={() => setTrouble({ stopped: [] })}>
      Try again
    </button>
  );
  return (
    <>
      {connection && (
        <CanvasBar connection={connection} prefab={prefab} width={width} zoom={zoom} />
      )}
      {trouble.stopped.length > 0 && !trouble.fatal && (
        <Notice tone="error">
          The canvas hung while drawing {trouble.stopped.join(', ')}, and was restarted without it.
          Your edits are safe. {restart}
        </Notice>
      )}
      <FrameNotices frame="canvas" />
      <CanvasViewport room={room} host={host}>
        {connection && <DrawnMarker connection={connection} prefab={prefab} />}
        {prefab.children.length === 0 && !trouble.fatal && (
          <EmptyState icon={Blocks} title={session.isPage ? 'An empty page' : 'An empty prefab'}>
            {' '}
            {session.isPage && 'Drag a prefab here from the palette, or click one to drop it.'}{' '}
            {!session.isResult &&
              'Drag a Wrapper or a component here from the palette, or click one to add it.'}
          </EmptyState>
        )}
        {trouble.fatal && (
          <EmptyState icon={OctagonX} title="The canvas was stopped">
            {trouble.fatal} Your edits are safe. {restart}
          </EmptyState>
        )}
        {connection && !trouble.fatal && (
          <Overlay connection={connection} prefabId={prefab.id} zoom={zoom} />
        )}
      </CanvasViewport>
    </>
  );
}
