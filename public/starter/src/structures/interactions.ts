import { InteractionType } from '@betty-blocks/component-sdk';
import type { PrefabInteraction } from '@betty-blocks/component-sdk';

/** When `source` fires, the function `name` that `target` defines is called. */
export const on = (
  sourceEvent: string,
  source: string,
  name: string,
  target: string,
): PrefabInteraction => ({
  name,
  type: InteractionType.Custom,
  sourceEvent,
  ref: { sourceComponentId: source, targetComponentId: target },
});

export const onClick = (source: string, name: string, target: string): PrefabInteraction =>
  on('onClick', source, name, target);
