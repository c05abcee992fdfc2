// Running actions: a prefab's own, event by event, and the application's, by their template.
import { asObject, isObject, type Json, type JsonObject } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import {
  type ResolvedAction,
  type ResolvedVariable,
  viewResolvedAction,
  viewResolvedVariable,
} from '../../prefab/views';
import { attributeName } from '../attributes';
import { dropTarget } from '../edits';
import { type AppAction, findProperty, ownerOf } from '../sample-app';
import type { Database } from './database';
import { BackendError } from './schema';

import { checkCredentials } from './users';
import { createRecord, deleteRecord, updateRecord } from './writing';

/** A prefab's actions and variables, with their references resolved. */
export interface Wiring {
  readonly actions: readonly JsonObject[];
  readonly variables: readonly JsonObject[];
}

export interface ActionContext {
  readonly database: Database;
  readonly wiring: Wiring;
  /** Throws unless the visitor may run a private action. */
  readonly admit: (access: { profileId?: string; isSignInOptional?: boolean }) => void;
  /** Returns the result of a sign-in whose credentials are right. */
  readonly signIn: (user: { profileId: string; userId: number }) => Json;
  /** Reports what was skipped. */
  readonly notify: (text: string) => void;
}

type Event = ResolvedAction['events'][number];

const MAX_DEPTH = 8;

const actionIn = ({ actions }: Wiring, id: string): ResolvedAction | undefined =>
  actions.map(viewResolvedAction).find((action) => action.id === id);

const variablesIn = ({ variables }: Wiring): ResolvedVariable[] =>
  variables.map(viewResolvedVariable);

function recordIdIn(value: Json | undefined, purpose: string): number {
  const { variable_id: variableId, id } = asObject(value);
  const found = Number(variableId ?? id ?? value);
  if (!(found > 0)) throw new BackendError(`It was given no record to ${purpose}.`);
  return found;
}

function runTemplate(context: ActionContext, action: AppAction, input: JsonObject): Json {
  const { database } = context;
  const { app } = database.schema;
  const { template, modelId, variables } = action;
  if (action.isPrivate && template !== 'login')
    context.admit({ isSignInOptional: action.isSignInOptional });
  // Forms name their inputs by variable id, and buttons by the name of a property.
  const given = new Map(
    variables.map(({ id, name, propertyId }) => [
      propertyId ?? id,
      input[id] ?? input[name] ?? input[findProperty(app, propertyId)?.name ?? ''],
    ]),
  );
  const values = Object.fromEntries([...given].filter(([id]) => ownerOf(app, id)?.id === modelId));
  const recordId = (): number =>
    recordIdIn([...given].find(([id]) => findProperty(app, id)?.name === 'id')?.[1], template);
  switch (template) {
    case 'create':
      return { id: createRecord(database, modelId, values) };
    case 'update':
      updateRecord(database, modelId, recordId(), values);
      return { id: recordId() };
    case 'delete':
      deleteRecord(database, modelId, recordId());
      return 'Record deleted';
    case 'login': {
      const profile = app.profiles.find(({ id }) => id === action.profileId);
      return context.signIn(
        checkCredentials(
          database,
          action.profileId,
          given.get(profile?.usernameProperty ?? ''),
          given.get(profile?.passwordProperty ?? ''),
        ),
      );
    }
    default:
      if (!action.result)
        context.notify(
          `${quote(action.name)} has no steps, as a builder adds those in the platform.`,
        );
      return action.result || null;
  }
}

class ActionRun {
  /** By variable id. */
  private readonly scope = new Map<string | undefined, Json | undefined>();

  constructor(
    private readonly context: ActionContext,
    private readonly action: ResolvedAction,
    input: JsonObject,
    private readonly depth: number,
  ) {
    const own = variablesIn(context.wiring).filter(
      ({ actionId }) => actionId === '' || actionId === action.id,
    );
    for (const { id, name, kind } of own) {
      const value = input[id] ?? input[name];
      // A form without an input variable sends its fields directly, so they fill the construct variable.
      this.scope.set(
        id,
        value ?? (kind === 'construct' && !Object.values(input).some(isObject) ? input : undefined),
      );
    }
  }

  run(): Json {
    if (this.depth > MAX_DEPTH)
      throw new BackendError('Actions keep calling each other, and were stopped.', 500);
    const results = this.action.events.map((event) => this.runEvent(event));
    const { result } = this.action.options;
    return (
      (result === '' ? results.findLast((each) => each !== null) : this.scope.get(result)) ?? null
    );
  }

  private assigned({ assign }: Event['options']): JsonObject {
    const { app } = this.context.database.schema;
    const valueAt = ([variable, ...attributes]: readonly string[]): Json | undefined =>
      attributes.reduce(
        (value, attribute) => asObject(value)[attributeName(app, attribute)],
        this.scope.get(variable),
      );
    return Object.fromEntries(
      assign.map(({ leftHandSide, path }) => [leftHandSide, valueAt(path)]),
    );
  }

  private target({ object }: Event['options'], purpose: string): { modelId: string; id: number } {
    const variable = variablesIn(this.context.wiring).find(
      ({ id }) => object !== '' && id === object,
    );
    if (!variable) throw new BackendError(`Its ${purpose} event names no object variable.`);
    return {
      modelId: variable.options.modelId,
      id: recordIdIn(this.scope.get(object), purpose),
    };
  }

  private runEvent({ kind, options }: Event): Json {
    const { context, scope } = this;
    const { database } = context;

    const keep = (name: string, value: Json): Json => {
      if (name !== '') scope.set(name, value);
      return value;
    };
    switch (kind) {
      case 'create':
        return { id: createRecord(database, options.modelId, this.assigned(options)) };
      case 'update': {
        const { modelId, id } = this.target(options, 'update');
        updateRecord(database, modelId, id, this.assigned(options));
        return { id };
      }
      case 'delete': {
        const { modelId, id } = this.target(options, 'delete');
        deleteRecord(database, modelId, id);
        return 'Record deleted';
      }
      case 'action': {
        const other = actionIn(context.wiring, options.modelAction);
        if (!other) throw new BackendError('Its action event names no action of this prefab.');
        return keep(
          options.resultAs,
          new ActionRun(context, other, this.assigned(options), this.depth + 1).run(),
        );
      }
      case 'authenticate_user':
        return keep(
          options.jwtAs,
          context.signIn(
            checkCredentials(
              database,
              options.authenticationProfileId,
              scope.get(options.username),
              scope.get(options.password),
            ),
          ),
        );
      default:
        context.notify(`The event ${quote(kind)} is not simulated, and was skipped.`);
        return null;
    }
  }
}

function signsIn(wiring: Wiring, action: ResolvedAction | undefined, depth = 0): boolean {
  return (action?.events ?? []).some(
    ({ kind, options }) =>
      kind === 'authenticate_user' ||
      (depth < MAX_DEPTH &&
        kind === 'action' &&
        signsIn(wiring, actionIn(wiring, options.modelAction), depth + 1)),
  );
}

/** All actions that can be run, by id. */
export function actionNames({ actions }: Wiring, ofApp: readonly AppAction[]): Map<string, string> {
  return new Map([
    ...actions
      .map(viewResolvedAction)
      .map(({ id, name }, index) => [id, name || `Action ${index + 1}`] as const),
    ...ofApp.map(({ id, name }) => [id, name] as const),
  ]);
}

/** Runs an action in one transaction. A prefab's actions are private on a page that needs signing in. */
export function runAction(context: ActionContext, actionId: string, input: JsonObject): Json {
  const { database, wiring } = context;
  const { app } = database.schema;
  const own = actionIn(wiring, actionId);
  const ofApp = app.actions.find(({ id }) => id === actionId);
  return database.transaction(() => {
    if (ofApp) return runTemplate(context, ofApp, input);
    if (!own)
      throw new BackendError(
        actionId ? `There is no action with the id ${actionId}.` : 'No action is chosen.',
        404,
      );
    const { page } = dropTarget(app);
    if (page?.profileId && !signsIn(wiring, own)) context.admit(page);
    return new ActionRun(context, own, input, 0).run();
  });
}
