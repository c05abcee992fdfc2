// A node's own fields. Its options, style and children are validated separately, by their own schemas.
import { z } from 'zod';
import type { JsonObject } from '../common/json';
import { categorySchema } from './option';
import { anything, forbidden, oneOf, someOf, text, textOrEmpty, texts } from './primitives';

export type NodeKind = 'COMPONENT' | 'WRAPPER' | 'PARTIAL';

const list = z.array(z.unknown());
const ref = z.strictObject({ id: text }).optional();

const container = {
  label: text.optional(),
  optionCategories: z.array(categorySchema).min(1, 'is empty: leave the key out').optional(),
  options: list,
  descendants: list,
};

const hookValues = (path: z.ZodType): z.ZodType => z.record(text, z.strictObject({ ref: path }));
const cleanUpHook = (path: z.ZodType): z.ZodType =>
  z
    .array(
      z.strictObject({
        query: oneOf(['DeleteAction', 'DeleteActionVariable', 'UpdateActionVariable']),
        input: hookValues(path),
      }),
    )
    .optional();

const component = z.strictObject({
  ...container,
  name: text,
  type: z.enum(['COMPONENT'], 'must be COMPONENT, WRAPPER or PARTIAL').optional(),
  ref,
  style: anything,
  reconfigure: anything,
  optionTemplates: someOf({
    addChild: z.strictObject({
      condition: someOf({ onlyShowWhenDroppedIn: text }).optional(),
      options: list,
      optionEvents: someOf({ onChange: z.record(text, list) }).optional(),
    }),
  }).optional(),
  $afterCreate: z
    .array(
      z.strictObject({
        query: oneOf(['CreateAction']),
        input: hookValues(texts.optional()).optional(),
        output: hookValues(texts.optional()).optional(),
      }),
    )
    .optional(),
  $afterDelete: cleanUpHook(texts.optional()),
  $onUpdate: cleanUpHook(texts),
});

export const COMPONENT_NODE_KEYS = Object.keys(component.shape);

export const NODE_SCHEMAS = {
  COMPONENT: component,
  WRAPPER: z.strictObject({ ...container, type: text }),
  PARTIAL: z.strictObject({ type: text, partialId: textOrEmpty, ref }),
} satisfies Record<NodeKind, z.ZodType>;

const changeStep = z.strictObject({
  action: oneOf([
    'setVariable',
    'setProperty',
    'setModel',
    'setToDefault',
    'setActionJSInputVariable',
    'setButtonGroup',
  ]).optional(),
  target: text.optional(),
  format: forbidden('belongs only to a setVariable step'),
  conditions: forbidden('belongs only to a setButtonGroup step'),
});
const variableStep = changeStep.extend({
  format: oneOf(['propertyLabel', 'propertyValue', 'static']).optional(),
});
const buttonGroupStep = changeStep.extend({
  conditions: z.array(z.strictObject({ condition: text, result: text.optional() })),
});

export function changeStepSchemaFor(step: JsonObject): z.ZodType {
  if (step.action === 'setVariable') return variableStep;
  return step.action === 'setButtonGroup' ? buttonGroupStep : changeStep;
}
