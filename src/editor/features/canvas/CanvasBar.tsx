import { ChevronRight, EyeOff } from 'lucide-react';
import { Fragment, type ReactElement, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { PrefabRecord } from '../../../document/records';
import { selfAndAncestors } from '../../../document/tree';
import { nodeLabel, prefabName } from '../../../prefab/fields';
import { Picker } from '../../../ui/Picker';
import { useLiveDoc, useSession, useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { NodeGlyph } from '../../widgets/glyphs';
import type { CanvasConnection } from './canvas-connection';
import { NetworkSettings, ThemeSettings } from './CanvasSettings';
import { hostFor } from './drawn-nodes';

function Breadcrumb({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const nodeId = useView((view) => view.nodeId);
  const trail = useRef<HTMLElement>(null);
  useEffect(() => {
    if (trail.current) trail.current.scrollLeft = trail.current.scrollWidth;
  }, [nodeId]);
  const host = hostFor(session, prefab);
  const steps = [
    { id: prefab.id, label: prefabName(prefab.fields) },
    ...(nodeId ? selfAndAncestors(doc, nodeId) : [])
      .reverse()
      .map(({ id, fields }) => ({ id, label: nodeLabel(fields) })),
  ];
  return (
    <nav ref={trail} className="breadcrumb grow" aria-label="Ancestors">
      {steps.map(({ id, label }, index) => (
        <Fragment key={id}>
          {index > 0 && <ChevronRight />}
          <button
            type="button"
            aria-current={index === steps.length - 1}
            onClick={() => session.select(id)}
          >
            {label}
          </button>
        </Fragment>
      ))}
      {host && (
        <span className="chip" title={`Drawn inside a ${host}, which is not part of the prefab`}>
          in {host}
        </span>
      )}
    </nav>
  );
}

interface CanvasBarProps {
  readonly connection: CanvasConnection;
  readonly prefab: PrefabRecord;
  readonly width: number;
  readonly zoom: number;
}

export function CanvasBar({ connection, prefab, width, zoom }: CanvasBarProps): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const fits = useLayout(({ zoomsToFit }) => zoomsToFit);
  const hasBlockedContent = useStore(connection.state, (state) => state.hasBlockedContent);
  const undrawn = useStore(connection.state, (state) => state.undrawn).filter(
    (id) => id !== prefab.id && connection.isShown(id, session) && session.selectable(id) === id,
  );
  return (
    <div className="stage-bar">
      <Breadcrumb prefab={prefab} />
      <div className="row tight fixed">
        {undrawn.length > 0 && (
          <Picker
            label="Nodes that show nothing"
            choices={undrawn.map((id) => ({
              value: id,
              label: nodeLabel(read.node(id).fields),
              icon: <NodeGlyph node={read.node(id).fields} />,
            }))}
            onPick={(id) => session.select(id)}
            trigger={
              <button
                type="button"
                className="button quiet small"
                title="Nodes that show nothing now, such as a closed dialog"
              >
                <EyeOff /> {undrawn.length} hidden
              </button>
            }
          />
        )}
        <NetworkSettings hasBlockedContent={hasBlockedContent} />
        <ThemeSettings />
        <button
          type="button"
          className="button quiet small zoom"
          aria-label="Zoom to fit"
          aria-pressed={fits}
          title={
            fits ? 'Zoomed to fit. Click for actual size' : 'Actual size. Click to zoom to fit'
          }
          onClick={() => useLayout.setState({ zoomsToFit: !fits })}
        >
          {width} px · {Math.round(zoom * 100)}%
        </button>
      </div>
    </div>
  );
}
