// A prefab's own fields. Its nodes, actions, variables and interactions are validated separately.
import { z } from 'zod';
import { anything, flag, forbidden, oneOf, text } from './primitives';
import { LIMITS, PREFAB_ICONS } from './vocabulary';

const list = z.array(z.unknown());

export const prefabSchema = z.strictObject({
  name: text,
  icon: oneOf(PREFAB_ICONS),
  category: text,
  keywords: list.optional(),
  type: oneOf(['page']).optional(),
  description: text.optional(),
  detail: text.optional(),
  isPublicPage: flag.optional(),
  developerMode: oneOf(['basic', 'advanced']).optional(),
  previewImage: text.optional(),
  previewUrl: text.optional(),
  interactions: list.max(LIMITS.interactions).optional(),
  actions: list.max(LIMITS.actions).optional(),
  variables: list.max(LIMITS.variables).optional(),
  beforeCreate: anything,
  reconfigure: anything,
  structure: list,
});

export const partialPrefabSchema = prefabSchema.extend({
  type: forbidden('is not allowed on a partial'),
});
