// The screens of one sign-in. Each step waits for its own answers, so none can be skipped.
import type { AuthorizationRequest } from './authorization-request';
import { OAuthError } from './protocol';
import type { ClientBranding, QuestionScreen } from './screens';
import type { SecondFactors } from './second-factors';
import { profileIn, type User, usersOf, type Visitor, type SignInEnvironment } from './environment';

const MAX_TRIES = 5;

export interface DialogueContext {
  readonly environment: SignInEnvironment;
  readonly factors: SecondFactors;
  /** Where the screens post their answers. */
  readonly action: string;
}

/** A screen, and what follows from an answer to it. A refusal is thrown as an `OAuthError`. */
export interface Step {
  readonly screen: QuestionScreen;
  readonly answer: (form: URLSearchParams) => NextInDialogue | Promise<NextInDialogue>;
}

export type NextInDialogue = Step | { readonly passed: Visitor };

type FactorMethod = 'authenticator' | 'text' | 'recovery';

export const denied = (message: string): OAuthError => new OAuthError('access_denied', message);

const brandingOf = ({ client: { name, id, logo } }: AuthorizationRequest): ClientBranding => ({
  name: name || id,
  logo,
});

export function secondFactorStep(
  setting: DialogueContext,
  visitor: Visitor,
  then: () => NextInDialogue,
): Step {
  const { environment, factors, action } = setting;
  let triesLeft = MAX_TRIES;
  const verify = (method: FactorMethod, code: string): NextInDialogue => {
    const problem =
      environment.failure() === 'second-factor-refused'
        ? 'That code is refused, because the second factor was made to fail.'
        : method === 'recovery'
          ? factors.spendRecoveryCode(visitor, code)
          : factors.spendCode(visitor, code);
    if (problem === undefined) {
      environment.log(
        `The ${method === 'recovery' ? 'recovery code' : 'second factor'} is accepted.`,
      );
      return then();
    }
    environment.log('The second factor is refused.', problem, true);
    triesLeft -= 1;
    if (triesLeft <= 0) throw denied('The second factor was wrong too many times.');
    return ask(
      method,
      `${problem} You have ${triesLeft} ${triesLeft === 1 ? 'try' : 'tries'} left.`,
    );
  };
  const ask = (method: FactorMethod, problem?: string): Step => ({
    screen:
      method === 'recovery'
        ? { kind: 'recovery', action, problem }
        : { kind: 'second-factor', action, problem, hasSentText: method === 'text' },
    answer: (form) => {
      switch (form.get('choice')) {
        case 'verify':
          return verify(method, form.get('code') ?? '');
        case 'use-recovery':
          return ask('recovery');
        case 'use-authenticator':
          return ask('authenticator');
        case 'send-text':
          factors.sendText(visitor);
          return ask('text');
        default:
          return ask(method);
      }
    },
  });
  factors.ask(visitor);
  return ask('authenticator');
}

function consentStep(
  { environment, action }: DialogueContext,
  request: AuthorizationRequest,
  user: User,
): Step {
  const { scopes, profileId } = request;
  const step: Step = {
    screen: {
      kind: 'consent',
      action,
      client: brandingOf(request),
      username: user.username,
      scopes,
    },
    answer: (form) => {
      const choice = form.get('choice');
      if (choice !== 'allow' && choice !== 'deny') return step;
      if (choice === 'deny' || environment.failure() === 'consent-denied')
        throw denied('The user denied consent.');
      environment.log('The user gives consent.', `scope: ${scopes.join(' ')}`);
      return { passed: { profileId, userId: user.id } };
    },
  };
  return step;
}

export async function loginStep(
  setting: DialogueContext,
  request: AuthorizationRequest,
  username = request.loginHint ?? '',
  problem?: string,
): Promise<Step> {
  const { environment, action } = setting;
  const { profileId } = request;
  const [sample] = (await usersOf(environment, profileId)).flatMap((user) =>
    user.username && user.password ? { username: user.username, password: user.password } : [],
  );
  const answer = async (form: URLSearchParams): Promise<NextInDialogue> => {
    if (form.get('choice') !== 'sign-in') return loginStep(setting, request, username);
    const typed = form.get('username')?.trim() ?? '';
    const user = (await usersOf(environment, profileId)).find(
      (each) =>
        each.username.toLowerCase() === typed.toLowerCase() &&
        Boolean(each.username && each.password) &&
        each.password === form.get('password'),
    );
    if (!user) {
      environment.log('The provider refuses the password.', `username: ${typed}`, true);
      return loginStep(setting, request, typed, 'The user name or the password is wrong.');
    }
    environment.log('The provider accepts the password.', `username: ${user.username}`);
    const consent = (): Step => consentStep(setting, request, user);
    return profileIn(environment, profileId)?.hasSecondFactor
      ? secondFactorStep(setting, { profileId, userId: user.id }, consent)
      : consent();
  };
  const client = brandingOf(request);
  return { screen: { kind: 'login', action, problem, client, username, sample }, answer };
}
