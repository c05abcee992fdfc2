import type { ReactElement } from 'react';
import { useCurrentPrefab, useNode, useView } from '../session/hooks';
import { NodeInspector } from './NodeInspector';
import { PrefabInspector } from './prefab/PrefabInspector';

export function Inspector(): ReactElement | null {
  const prefab = useCurrentPrefab();
  const node = useNode(useView(({ nodeId }) => nodeId));
  if (node) return <NodeInspector key={node.id} node={node} />;
  return prefab ? <PrefabInspector key={prefab.id} prefab={prefab} /> : null;
}
