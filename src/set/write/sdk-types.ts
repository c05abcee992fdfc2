// What the SDK's types accept. The build type-checks, and its own rules allow more than those types
// do, so anything that is not known to fit is written with `as any`.
import { CreateActionInputVariableKind, CreatePropertyKind } from '@betty-blocks/component-sdk';
import { z } from 'zod';
import { PROPERTY_KINDS } from '../../prefab/schema/property-kinds';

const text = z.string();
const texts = z.array(text);
const flag = z.boolean();
const scalar = z.union([text, flag, z.number()]);
const some = (shape: z.ZodRawShape): z.ZodObject => z.strictObject(shape).partial();

const conditionWith = (value: z.ZodType): z.ZodType =>
  z.strictObject({
    type: z.enum(['SHOW', 'HIDE']),
    option: text,
    comparator: z.enum(['EQ', 'EQ_COMPONENT_ID']),
    value,
  });
const condition = conditionWith(scalar);
const allowedInput = z.array(z.strictObject({ name: text, value: scalar }));

const configuration = some({
  ...Object.fromEntries(
    ['allowedKinds', 'allowedExtensions', 'allowedTypes', 'disabledNames'].map((key) => [
      key,
      texts,
    ]),
  ),
  ...Object.fromEntries(
    [
      'allowRelations',
      'allowFormatting',
      'allowPropertyName',
      'disabled',
      'hasThemeInherit',
      'showOnDrop',
      'showTextStyleColor',
    ].map((key) => [key, flag]),
  ),
  ...Object.fromEntries(
    ['apiVersion', 'component', 'dataType', 'dependsOn', 'placeholder'].map((key) => [key, text]),
  ),
  allowedClickThroughKinds: z.array(
    z.enum(['BELONGS_TO', 'HAS_MANY', 'HAS_AND_BELONGS_TO_MANY', 'OBJECT']),
  ),
  allowedSplitButtonKinds: z.array(z.enum(PROPERTY_KINDS)),
  allowedInput,
  as: z.enum(['BUTTONGROUP', 'DROPDOWN', 'MULTILINE', 'UNIT', 'VISIBILITY']),
  condition,
  createProperty: z.strictObject({ type: z.enum(CreatePropertyKind), value: text.optional() }),
  createActionInputVariable: some({ name: text, value: text }).extend({
    type: z.enum(CreateActionInputVariableKind),
  }),
  createAction: some({ name: text, permissions: text, value: text }).extend({ template: text }),
  mediaType: z.enum(['IMAGE', 'VIDEO']),
  pushToWrapper: z.strictObject({ name: text, condition: condition.optional() }),
});

const marks = {
  optionRef: some({
    id: text,
    sourceId: text,
    inherit: z.union([z.enum(['label', 'name', 'value']), z.array(z.unknown())]),
  }),
  showInReconfigure: flag,
  showInAddChild: flag,
};
const own = { ...marks, label: text, key: text, type: text, configuration };

export const OPTION = z.union([
  some({ ...own, ref: some({ id: text }) }).extend({
    value: z.union([scalar, texts, z.looseObject({})]),
  }),
  some(own).extend({ ref: z.strictObject({ id: text.optional(), value: text }) }),
]);

const link = (ref: z.ZodRawShape): z.ZodType =>
  some({
    ...marks,
    label: text,
    key: text,
    type: text,
    value: z.strictObject({ ref: z.strictObject(ref) }),
    configuration: some({
      as: text,
      dataType: text,
      allowedInput,
      showOnDrop: flag,
      condition: conditionWith(
        scalar.or(z.strictObject({ ref: z.strictObject({ componentId: text }) })),
      ),
    }),
  });

export const LINKED_OPTION = link({ componentId: text, optionId: text });
export const LINKED_PARTIAL = link({ componentId: text });

const color = z.strictObject({ type: z.enum(['STATIC', 'THEME_COLOR']), value: text });
const cssWith = (lengths: z.ZodType): z.ZodType =>
  some({
    ...Object.fromEntries(['backgroundColor', 'borderColor', 'color'].map((key) => [key, color])),
    ...Object.fromEntries(['borderRadius', 'borderWidth', 'padding'].map((key) => [key, lengths])),
    ...Object.fromEntries(
      'borderStyle boxShadow fontFamily fontSize fontStyle fontWeight letterSpacing lineHeight textDecoration textTransform'
        .split(' ')
        .map((key) => [key, text]),
    ),
  });

export const STATE_CSS = cssWith(texts);

const paths = z.record(text, z.strictObject({ ref: texts }));
const hooks = z.array(z.strictObject({ query: text, input: paths, output: paths.optional() }));

/** The schemas of a node's fields other than its options. */
export const NODE_FIELDS = new Map<string, z.ZodType>([
  ['label', text],
  ['ref', z.strictObject({ id: text })],
  [
    'optionCategories',
    z.array(
      z.strictObject({
        label: text,
        members: texts,
        expanded: flag.optional(),
        condition: condition.optional(),
      }),
    ),
  ],
  [
    'style',
    some({
      name: text,
      overwrite: cssWith(text.or(texts)).or(
        z.array(z.strictObject({ name: text, content: STATE_CSS })),
      ),
    }),
  ],
  [
    'optionTemplates',
    z.strictObject({
      addChild: z.strictObject({
        options: z.array(z.unknown()),
        optionEvents: z
          .strictObject({
            onChange: z.record(
              text,
              z.array(z.strictObject({ action: text, target: text, format: text.optional() })),
            ),
          })
          .optional(),
      }),
    }),
  ],
  ['$afterCreate', hooks],
  ['$afterDelete', hooks],
  ['$onUpdate', hooks],
]);

const interaction = z.strictObject({
  name: text,
  sourceEvent: text,
  targetOptionName: text.optional(),
  ref: some({ sourceComponentId: text, targetComponentId: text }),
});
const signIn = z.strictObject({
  authenticationProfileId: text,
  ref: z.strictObject({ username: text, password: text, jwtAs: text }),
});
const update = z.strictObject({
  ref: z.strictObject({ object: text }),
  assign: z.array(z.strictObject({ leftHandSide: text, ref: z.strictObject({ path: texts }) })),
});

/** The schema of each wiring list's items, with the name of the SDK's type. */
export const WIRING = new Map<string, readonly [typeName: string, item: z.ZodType]>([
  [
    'interactions',
    [
      'PrefabInteraction',
      z.union([
        interaction.extend({ type: z.literal('Custom') }),
        interaction.extend({
          type: z.literal('Global'),
          parameters: z.array(
            z.strictObject({
              name: text,
              parameter: text,
              ref: z.strictObject({ componentId: text }),
            }),
          ),
        }),
      ]),
    ],
  ],
  [
    'actions',
    [
      'PrefabAction',
      z.strictObject({
        name: text,
        useNewRuntime: flag,
        ref: z.strictObject({ id: text, endpointId: text.optional() }),
        options: z.strictObject({ ref: z.strictObject({ result: text }) }).optional(),
        events: z
          .array(z.strictObject({ kind: text, options: signIn.or(update).optional() }))
          .optional(),
      }),
    ],
  ],
  [
    'variables',
    [
      'PrefabVariable',
      z.strictObject({
        name: text,
        kind: z.enum(['construct', 'object', 'string', 'integer']),
        ref: some({ actionId: text, endpointId: text }).extend({ id: text }),
        options: z.unknown().optional(),
      }),
    ],
  ],
]);

export const ATTRIBUTES = z.looseObject({
  category: text,
  icon: text,
  keywords: texts.optional(),
  type: text.optional(),
  description: text.optional(),
});

export const typed = (code: string, schema: z.ZodType | undefined, value: unknown): string =>
  schema?.safeParse(value).success ? code : `(${code} as any)`;
