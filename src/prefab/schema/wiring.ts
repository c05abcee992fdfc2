// Actions, variables and interactions.
import { z } from 'zod';
import { asText, isTrue, type JsonObject } from '../common/json';
import { anything, flag, forbidden, oneOf, someOf, text, textOrEmpty, texts } from './primitives';
import { EVENT_KINDS, LIMITS, VARIABLE_KINDS } from './vocabulary';

const action = z.strictObject({
  name: text.optional(),
  useNewRuntime: flag,
  ref: z.strictObject({ id: text }),
  options: someOf({ ref: z.strictObject({ result: text }) }).optional(),
  events: z.array(z.unknown()).max(LIMITS.events).optional(),
});
const oldRuntimeAction = action.extend({ ref: z.strictObject({ id: text, endpointId: text }) });

export function actionSchemaFor({ useNewRuntime }: JsonObject): z.ZodType {
  const isOld = useNewRuntime === false || asText(useNewRuntime).toLowerCase() === 'false';
  return isOld ? oldRuntimeAction : action;
}

const assign = z
  .array(z.strictObject({ leftHandSide: text, ref: someOf({ path: texts }).optional() }))
  .optional();
const objectRef = z.strictObject({ object: text }).optional();
const createOptions = z.strictObject({
  modelId: textOrEmpty,
  assign,
  ref: z.strictObject({ customModel: text }).optional(),
});
const updateOptions = z.strictObject({ ref: objectRef, assign });
const callOptions = z.strictObject({
  assign,
  ref: z.strictObject({ modelAction: text, resultAs: text.optional() }).optional(),
});
const authenticateOptions = z.strictObject({
  authenticationProfileId: textOrEmpty,
  ref: z.strictObject({ jwtAs: text, password: text, username: text }).optional(),
});
const eventWith = (options: z.ZodType): z.ZodType => someOf({ kind: text, options });

const OLD_RUNTIME_EVENTS = new Map<unknown, z.ZodType>([
  ['create', eventWith(createOptions)],
  ['update', eventWith(updateOptions)],
  ['delete', eventWith(updateOptions.pick({ ref: true }))],
  ['action', eventWith(callOptions)],
  [
    'authenticate_user',
    z.looseObject({
      kind: forbidden('is authenticate_user, which needs useNewRuntime: true', false),
    }),
  ],
]);
const noOptions = forbidden('is not allowed for this kind. Remove it');
const otherOldEvent = someOf({ kind: oneOf(EVENT_KINDS), options: noOptions });
const otherNewEvent = someOf({
  kind: z.enum(['authenticate_user'], 'can only be authenticate_user in the new runtime'),
  options: noOptions,
});
const authenticateEvent = eventWith(authenticateOptions);

export function eventSchemaFor(event: JsonObject, owner: JsonObject): z.ZodType {
  if (!isTrue(owner.useNewRuntime)) return OLD_RUNTIME_EVENTS.get(event.kind) ?? otherOldEvent;
  return event.kind === 'authenticate_user' ? authenticateEvent : otherNewEvent;
}

const variable = z.strictObject({
  name: textOrEmpty,
  kind: oneOf(VARIABLE_KINDS),
  pageId: textOrEmpty.optional(),
  ref: z.strictObject({ id: text, endpointId: text.optional(), actionId: text.optional() }),
  options: noOptions,
});
const objectVariable = variable.extend({
  options: z.strictObject({ modelId: textOrEmpty }).optional(),
});
const constructVariable = variable.extend({
  options: z
    .strictObject({ modelId: textOrEmpty, ref: z.strictObject({ customModelId: text }) })
    .optional(),
});

export function variableSchemaFor({ kind }: JsonObject): z.ZodType {
  if (kind === 'object') return objectVariable;
  return kind === 'construct' ? constructVariable : variable;
}

const onlyGlobal = forbidden('belongs only to a Global interaction');
const interaction = z.strictObject({
  name: text,
  type: oneOf(['Custom', 'Global']),
  sourceEvent: text,
  ref: z.strictObject({ sourceComponentId: text, targetComponentId: anything }),
  targetOptionName: onlyGlobal,
  parameters: onlyGlobal,
});
export const parameterSchema = z.strictObject({
  parameter: text,
  name: text,
  ref: z.strictObject({ componentId: text }),
});
const globalInteraction = interaction.extend({
  targetOptionName: text.optional(),
  parameters: z.array(parameterSchema),
});

export function interactionSchemaFor({ type }: JsonObject): z.ZodType {
  return type === 'Global' ? globalInteraction : interaction;
}

// Has the keys of every kind. Used only for reading.
export const anyEventSchema = z.object({
  kind: text,
  options: z.union([createOptions, updateOptions, callOptions, authenticateOptions]),
});
export const anyActionSchema = oldRuntimeAction.extend({ events: z.array(anyEventSchema) });
export const anyVariableSchema = constructVariable;
export const anyInteractionSchema = globalInteraction.extend({
  ref: interaction.shape.ref.extend({ targetComponentId: text }),
});

// Once a prefab is dropped, the keys of each `ref` have moved to the object that held it.
const resolvedAssign = z.object({ leftHandSide: text, path: texts });
const resolvedEvent = z.object({
  kind: text,
  options: z.union([
    createOptions.extend({ assign: z.array(resolvedAssign) }),
    authenticateOptions,
    objectRef,
    callOptions.shape.ref,
    authenticateOptions.shape.ref,
  ]),
});
export const resolvedActionSchema = action.extend({
  ...action.shape.ref.shape,
  options: z.object({ result: text }),
  events: z.array(resolvedEvent),
});
export const resolvedVariableSchema = objectVariable.extend(variable.shape.ref.shape);
export const resolvedInteractionSchema = globalInteraction.extend({
  ...anyInteractionSchema.shape.ref.shape,
  parameters: z.array(
    parameterSchema.extend({ ...parameterSchema.shape.ref.shape, endpointId: text }),
  ),
});
