// A set's components, global interactions and styles.
import { z } from 'zod';
import { anything, oneOf, text, texts } from './primitives';
import { stateCss, styleStates } from './style';

const required = z.custom((value) => value !== undefined);

export const componentSchema = z.strictObject({
  name: text,
  type: text.refine(
    (type) => type !== 'PARTIAL' && type !== 'WRAPPER',
    'is reserved. Choose another',
  ),
  allowedTypes: texts,
  orientation: text,
  jsx: required,
  styles: required,
  styleType: oneOf(['BUTTON', 'TEXT']).optional(),
  icon: text.optional(),
  category: text.optional(),
  functions: texts.optional(),
  triggers: texts.optional(),
  interactions: z.looseObject({}).optional(),
  dependencies: z
    .array(
      z.strictObject({
        label: text,
        package: z
          .string()
          .regex(/^[a-z]+:[^~)('!*]+@[0-9.\-a-z]+$/, 'must be written as npm:name@version'),
        imports: texts,
      }),
    )
    .optional(),
  $afterCreate: z
    .strictObject({
      query: text,
      input: z.record(text, z.unknown()),
      output: z.record(text, z.strictObject({ ref: text.optional() })).optional(),
    })
    .optional(),
  transpiledJsx: text.optional(),
  transpiledStyles: text.optional(),
  reconfigure: anything,
});

export const componentSchemaFor = (styleTypes: readonly string[]): z.ZodType =>
  styleTypes.length > 0
    ? componentSchema.extend({ styleType: oneOf(styleTypes).optional() })
    : componentSchema;

export const globalInteractionSchema = z.strictObject({
  name: text,
  function: text,
  parameters: z.looseObject({}),
  type: text,
});

export const styleSchema = z.strictObject({
  name: text,
  type: text,
  basis: stateCss,
  states: styleStates,
});
