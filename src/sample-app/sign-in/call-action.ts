// Runs an action for a visitor. Their token is checked before it runs, and new tokens are made after.
import { entriesOf, type Json, type JsonObject } from '../../prefab/common/json';
import { type ActionContext, runAction } from '../backend/actions';
import type { Database } from '../backend/database';
import { BackendError } from '../backend/schema';
import type { SampleApp } from '../sample-app';
import { admit } from './access';
import type { SignInService } from './service';
import type { Visitor } from './environment';

export interface Call extends Pick<ActionContext, 'wiring' | 'notify'> {
  readonly app: SampleApp;
  readonly service: SignInService;
  readonly token: string | null;
  readonly refreshToken: string | null;
  /** The parameters that the page was opened with, which hold the provider's answer. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly inDatabase: (work: (database: Database) => Json) => Promise<Json>;
  /** Asks the visitor for their second factor, and resolves to whether they pass. */
  readonly confirm: (visitor: Visitor) => Promise<boolean>;
}

/** A placeholder for the tokens while the action runs, since they cannot be made inside its transaction. */
const SIGNED_IN = { isValid: true };

async function runSteps(call: Call, actionId: string, input: JsonObject): Promise<Json> {
  const { app, service, wiring, notify } = call;
  const check = await service.check(call.token);
  const signingIn: Visitor[] = [];
  const result = await call.inDatabase((database) =>
    runAction(
      {
        database,
        wiring,
        notify,
        admit: (access) => admit('action', check, access),
        signIn(visitor) {
          signingIn.push(visitor);
          return SIGNED_IN;
        },
      },
      actionId,
      input,
    ),
  );
  const visitor = signingIn.at(-1);
  if (!visitor || result !== SIGNED_IN) return result;
  const { hasSecondFactor } = app.profiles.find(({ id }) => id === visitor.profileId) ?? {};
  if (hasSecondFactor && !(await call.confirm(visitor)))
    throw new BackendError('The second factor was not passed.', 401);
  return service.issue(visitor);
}

export async function callAction(call: Call, actionId: string, input: JsonObject): Promise<Json> {
  const { service, token, refreshToken } = call;
  const { template, profileId = '' } = call.app.actions.find(({ id }) => id === actionId) ?? {};
  const texts = Object.fromEntries(
    entriesOf(input).flatMap(([name, value]) =>
      value && typeof value === 'string' ? [[name, value] as const] : [],
    ),
  );
  switch (template) {
    case 'start-sign-on':
      return service.start(profileId);
    case 'finish-sign-on':
      return service.finish(profileId, { ...call.parameters, ...texts });
    case 'refresh-token':
      return service.refresh(texts.refreshToken ?? refreshToken ?? '');
    case 'sign-out':
      service.revoke(refreshToken ?? token ?? '');
      return 'Signed out';
    default:
      return runSteps(call, actionId, input);
  }
}
