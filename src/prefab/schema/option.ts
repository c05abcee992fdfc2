import { z } from 'zod';
import { getIn, type JsonObject } from '../common/json';
import { anything, flag, forbidden, oneOf, someOf, text, textOrEmpty, texts } from './primitives';
import { CONTROL_KINDS, OPTION_TYPES } from './vocabulary';

export const conditionSchema = someOf({
  type: oneOf(['SHOW', 'HIDE']),
  option: text,
  comparator: oneOf(['EQ', 'EQ_COMPONENT_ID']),
  value: anything,
});

const choiceValue = z.custom(
  (value) =>
    typeof value === 'number'
      ? Math.abs(value) <= Number.MAX_SAFE_INTEGER
      : ['boolean', 'string'].includes(typeof value) && value !== '',
  'must be a number of at most 15 digits, true, false, or text that is not empty',
);
export const choiceSchema = someOf({ name: textOrEmpty, value: choiceValue, icon: text });

const apiVersion = z.string().regex(/^v\d/, 'must be a version such as v2');

const commonConfiguration = {
  apiVersion,
  allowedInput: z.array(choiceSchema),
  allowedTypes: texts,
  allowFormatting: flag,
  allowPropertyName: flag,
  allowRelations: flag,
  as: oneOf(CONTROL_KINDS),
  component: text,
  condition: conditionSchema,
  disabled: flag,
  dataType: text,
  dependsOn: text,
  placeholder: text,
  modal: someOf({
    type: oneOf(['MODEL_AND_PROPERTIES']),
    generateCustomModel: flag,
    modelRequired: flag,
  }),
  showOnDrop: flag,
  showTextStyleColor: flag,
  pushToWrapper: z.strictObject({ name: text, condition: conditionSchema.optional() }),
};

const propertyKinds = {
  allowedKinds: texts,
  allowedSplitButtonKinds: texts,
  allowedClickThroughKinds: texts,
};

const createActionInputVariable = z.strictObject({
  name: text.optional(),
  type: text,
  value: textOrEmpty.optional(),
});

const fileConfiguration = {
  mediaType: oneOf(['IMAGE', 'VIDEO']),
  allowedExtensions: z.array(z.string().regex(/^image\//m, 'must start with image/')),
};
const videoConfiguration = {
  ...fileConfiguration,
  allowedExtensions: z.array(z.string().regex(/^video\//m, 'must start with video/')),
};

const CONFIGURATION_BY_TYPE = {
  PROPERTY: {
    ...propertyKinds,
    apiVersion: apiVersion.refine((version) => version !== 'v1', 'can no longer be v1'),
    disabledNames: texts,
    createProperty: someOf({ type: text, value: textOrEmpty }),
    createActionInputVariable,
    manageObjectValues: someOf({
      selectableObjectKey: flag,
      buttonLabel: text,
      label: text,
      value: z.array(z.looseObject({})),
    }),
  },
  ACTION_JS_VARIABLE: { allowedKinds: texts, createActionInputVariable },
  VARIABLE: propertyKinds,
  PUBLIC_FILE: fileConfiguration,
  ACTION_JS: {
    createAction: someOf({ name: text, permissions: text, template: text, value: textOrEmpty }),
  },
  COLOR: { hasThemeInherit: flag },
};
const EXTRA_CONFIGURATION = new Map<unknown, z.ZodRawShape>(Object.entries(CONFIGURATION_BY_TYPE));

const inheritedProperty = someOf({
  type: oneOf(['PROPERTY', 'PROPERTY_LABEL']),
  name: text,
  id: text,
  useKey: text,
});

const plainOption = z.strictObject({
  label: text,
  key: text,
  type: oneOf(OPTION_TYPES),
  configuration: someOf(commonConfiguration).optional(),
  value: anything,
  showInAddChild: flag.optional(),
  showInReconfigure: flag.optional(),
  ref: someOf({ id: text }).optional(),
  optionRef: someOf({
    id: text,
    sourceId: text,
    inherit: z.union(
      [
        oneOf(['name', 'label', 'value']),
        inheritedProperty,
        z.array(z.union([text, inheritedProperty])),
      ],
      'must be name, label, value, or a property template',
    ),
  }).optional(),
});

const configured = (extra: z.ZodRawShape | undefined): z.ZodObject =>
  plainOption.extend({ configuration: someOf({ ...commonConfiguration, ...extra }).optional() });

const SCHEMAS_BY_TYPE = new Map<unknown, z.ZodType>([
  ...Array.from(EXTRA_CONFIGURATION, ([type, extra]) => [type, configured(extra)] as const),
  ['VARIABLE', configured(propertyKinds).extend({ value: z.array(textOrEmpty) })],
]);

const videoOption = configured(videoConfiguration);
const actionByValue = plainOption.extend({ ref: anything });
const actionByRef = plainOption.extend({
  ref: z.strictObject({ value: text }),
  value: forbidden('cannot stand beside a reference to an action: remove one of the two'),
});

const linkedConfiguration = {
  as: oneOf(CONTROL_KINDS),
  condition: conditionSchema,
  showOnDrop: flag,
};
const link = z.strictObject({
  key: text,
  label: textOrEmpty.optional(),
  type: text,
  optionRef: someOf({
    id: text,
    sourceId: text,
    inherit: oneOf(['label', 'name', 'variableProperty']),
  }).optional(),
});
const linkedPartial = link.extend({
  value: someOf({ ref: z.strictObject({ componentId: text }) }).optional(),
  configuration: someOf(linkedConfiguration).optional(),
});
const linkedOptionConfiguration = {
  ...linkedConfiguration,
  dataType: text,
  allowedInput: z.array(choiceSchema.extend({ name: text.optional() })),
};
export const linkedOption = link.extend({
  value: someOf({
    ref: z.strictObject({ componentId: text, optionId: text.optional() }),
  }).optional(),
  configuration: someOf(linkedOptionConfiguration).optional(),
  showInAddChild: flag.optional(),
  showInReconfigure: flag.optional(),
});
/** Has the keys of every option type. Used only for reading. */
export const anyOptionSchema = z.union([
  plainOption,
  actionByRef,
  linkedOption,
  z.object({
    configuration: z.union(Object.values(CONFIGURATION_BY_TYPE).map((shape) => z.object(shape))),
  }),
]);

const misplacedLink = z.looseObject({
  type: forbidden('is a link, which only a wrapper can hold. Move it to one', false),
});

/** Choosing the schema first gives one precise message, whereas a union would report on every member. */
export function optionSchemaFor(option: JsonObject, onWrapper: boolean): z.ZodType {
  switch (option.type) {
    case 'LINKED_OPTION':
      return onWrapper ? linkedOption : misplacedLink;
    case 'LINKED_PARTIAL':
      return onWrapper ? linkedPartial : misplacedLink;
    case 'ACTION':
      return option.ref === undefined && option.value !== undefined ? actionByValue : actionByRef;
    case 'PUBLIC_FILE':
      if (getIn(option, ['configuration', 'mediaType']) === 'VIDEO') return videoOption;
  }
  return SCHEMAS_BY_TYPE.get(option.type) ?? plainOption;
}

/** The `configuration` keys that an option of this type may have. */
export function configurationKeysFor(type: unknown): string[] {
  if (type === 'LINKED_OPTION') return Object.keys(linkedOptionConfiguration);
  if (type === 'LINKED_PARTIAL') return Object.keys(linkedConfiguration);
  return Object.keys({ ...commonConfiguration, ...EXTRA_CONFIGURATION.get(type) });
}

export const categorySchema = z.strictObject({
  label: text,
  expanded: flag.optional(),
  members: texts.min(1, 'is empty: add an option, or remove the category'),
  condition: conditionSchema.optional(),
});
