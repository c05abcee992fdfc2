import type { ReactElement } from 'react';
import { useCurrentPrefab, useNode, useView } from '../session/hooks';
import { PrefabInspector } from './prefab/PrefabInspector';
import { onDemand } from '../widgets/on-demand';

const SeveralInspector = onDemand(
  async () => (await import('./SeveralInspector')).SeveralInspector,
);
const NodeInspector = onDemand(async () => (await import('./NodeInspector')).NodeInspector);

export function Inspector(): ReactElement | null {
  const prefab = useCurrentPrefab();
  const node = useNode(useView(({ nodeId }) => nodeId));
  const hasSeveral = useView(({ otherIds }) => otherIds.length > 0);
  if (hasSeveral) return <SeveralInspector />;
  if (node) return <NodeInspector key={node.id} node={node} />;
  return prefab ? <PrefabInspector key={prefab.id} prefab={prefab} /> : null;
}
