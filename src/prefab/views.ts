// Typed ways to read a prefab's JSON. Their keys come from the schemas, so a misspelt one does not
// compile. A `…Fields` type is the JSON itself, and a view gives each value as its proper type.
import { z } from 'zod';
import { componentSchema, globalInteractionSchema, styleSchema } from './schema/assets';
import { NODE_SCHEMAS } from './schema/node';
import {
  anyOptionSchema,
  categorySchema,
  choiceSchema,
  conditionSchema,
  linkedOption,
} from './schema/option';
import { prefabSchema } from './schema/prefab';
import { text } from './schema/primitives';
import { colorSchema, namedStyle } from './schema/style';
import { referenceSchema, templatesSchema } from './schema/values';
import { type Fields, type View, viewFor } from './schema/view';
import {
  anyActionSchema,
  anyEventSchema,
  anyInteractionSchema,
  anyVariableSchema,
  parameterSchema,
  resolvedActionSchema,
  resolvedInteractionSchema,
  resolvedVariableSchema,
} from './schema/wiring';

// The build validates the items of these lists separately, and leaves code and styles to other steps.
const nodeSchema = z.union([
  NODE_SCHEMAS.COMPONENT.extend({ options: z.array(anyOptionSchema), style: namedStyle }),
  NODE_SCHEMAS.PARTIAL,
]);
const wholePrefabSchema = prefabSchema.extend({
  actions: z.array(anyActionSchema),
  variables: z.array(anyVariableSchema),
  interactions: z.array(anyInteractionSchema),
  beforeCreate: text,
});
const componentWithCode = componentSchema.extend({ jsx: text, styles: text });

export type PrefabFields = Fields<typeof wholePrefabSchema>;
export type NodeFields = Fields<typeof nodeSchema>;
export type OptionFields = Fields<typeof anyOptionSchema>;
export type CategoryFields = Fields<typeof categorySchema>;
export type ChoiceFields = Fields<typeof choiceSchema>;
export type ActionFields = Fields<typeof anyActionSchema>;
export type EventFields = Fields<typeof anyEventSchema>;
export type VariableFields = Fields<typeof anyVariableSchema>;
export type InteractionFields = Fields<typeof anyInteractionSchema>;

export const viewPrefab = viewFor(wholePrefabSchema);
export const viewNode = viewFor(nodeSchema);
export const viewOption = viewFor(anyOptionSchema);
/** For a LINKED_OPTION or LINKED_PARTIAL, whose value names its target. */
export const viewLink = viewFor(linkedOption);
export const viewCategory = viewFor(categorySchema);
export const viewCondition = viewFor(conditionSchema);
export const viewChoice = viewFor(choiceSchema);
export const viewAction = viewFor(anyActionSchema);
export const viewEvent = viewFor(anyEventSchema);
export const viewVariable = viewFor(anyVariableSchema);
export const viewInteraction = viewFor(anyInteractionSchema);
export const viewParameter = viewFor(parameterSchema);
export const viewComponent = viewFor(componentWithCode);
export const viewGlobalInteraction = viewFor(globalInteractionSchema);
export const viewReference = viewFor(referenceSchema);
export const viewTemplates = viewFor(templatesSchema);
export const viewStyle = viewFor(styleSchema);
export const viewColor = viewFor(colorSchema);

export const viewResolvedNode = viewFor(z.union([nodeSchema, NODE_SCHEMAS.COMPONENT.shape.ref]));
export const viewResolvedAction = viewFor(resolvedActionSchema);
export const viewResolvedVariable = viewFor(resolvedVariableSchema);
export const viewResolvedInteraction = viewFor(resolvedInteractionSchema);

export type ResolvedAction = View<typeof resolvedActionSchema>;
export type ResolvedVariable = View<typeof resolvedVariableSchema>;
export type ResolvedInteraction = View<typeof resolvedInteractionSchema>;
