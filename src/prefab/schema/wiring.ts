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
const eventWith = (options: z.ZodRawShape): z.ZodType =>
  someOf({ kind: text, options: z.strictObject(options) });

const OLD_RUNTIME_EVENTS = new Map<unknown, z.ZodType>([
  [
    'create',
    eventWith({
      modelId: textOrEmpty,
      assign,
      ref: z.strictObject({ customModel: text }).optional(),
    }),
  ],
  ['update', eventWith({ ref: objectRef, assign })],
  ['delete', eventWith({ ref: objectRef })],
  [
    'action',
    eventWith({
      assign,
      ref: z.strictObject({ modelAction: text, resultAs: text.optional() }).optional(),
    }),
  ],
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
const authenticateEvent = eventWith({
  authenticationProfileId: textOrEmpty,
  ref: z.strictObject({ jwtAs: text, password: text, username: text }).optional(),
});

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
const globalInteraction = interaction.extend({
  targetOptionName: text.optional(),
  parameters: z.array(
    z.strictObject({ parameter: text, name: text, ref: z.strictObject({ componentId: text }) }),
  ),
});

export function interactionSchemaFor({ type }: JsonObject): z.ZodType {
  return type === 'Global' ? globalInteraction : interaction;
}
