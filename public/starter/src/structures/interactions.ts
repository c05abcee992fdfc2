import { InteractionType } from '@betty-blocks/component-sdk';
import type { PrefabInteraction } from '@betty-blocks/component-sdk';

/** A click on `source` calls the function `name` that `target` defines. */
export const onClick = (source: string, name: string, target: string): PrefabInteraction => ({
  name,
  type: InteractionType.Custom,
  sourceEvent: 'onClick',
  ref: { sourceComponentId: source, targetComponentId: target },
});
