import { Fragment, type ReactElement } from 'react';
import { useCurrentPrefab, useNode, useSession, useView } from '../../state/hooks';
import { OriginBar } from '../source/OriginBar';
import { useSource } from '../source/source-store';
import { NodeInspector } from './NodeInspector';
import { PrefabInspector } from './prefab/PrefabInspector';
import { SeveralInspector } from './SeveralInspector';

export function Inspector(): ReactElement | null {
  const session = useSession();
  const prefab = useCurrentPrefab();
  const node = useNode(useView(({ nodeId }) => nodeId));
  const hasSeveral = useView(({ otherIds }) => otherIds.length > 0);
  const workingCopy = useSource((source) => source.workingCopy);
  if (hasSeveral) return <SeveralInspector />;
  if (!prefab) return null;
  const record = node ?? prefab;
  return (
    <Fragment key={record.id}>
      {node ? <NodeInspector node={node} /> : <PrefabInspector prefab={prefab} />}
      {workingCopy?.session === session && <OriginBar workingCopy={workingCopy} record={record} />}
    </Fragment>
  );
}
