// The sign-ins that wait for an answer to a screen.
import { ISSUER } from './addresses';
import { denied, type DialogueContext, type Step } from './dialogue';
import { expiryOf, OAuthError, providerDown } from './protocol';
import type { SecondFactors } from './second-factors';
import { randomSecret } from './secrets';
import type { Outcome, Visitor, SignInEnvironment } from './environment';

/** Says where the visitor goes once the screens have ended. */
type Ending = (result: Visitor | OAuthError) => Outcome;

interface Dialogue {
  readonly step: Step;
  readonly end: Ending;
  readonly expiresAt: number;
}

const hasEnded = (): OAuthError =>
  new OAuthError('invalid_request', 'This sign-in has already ended.');

export class OpenDialogues {
  private readonly byAction = new Map<string, Dialogue>();

  constructor(
    private readonly environment: SignInEnvironment,
    private readonly factors: SecondFactors,
  ) {}

  /** The context of a new dialogue, whose answers go to a unique address at that endpoint. */
  contextAt(endpoint: string): DialogueContext {
    return {
      environment: this.environment,
      factors: this.factors,
      action: `${endpoint}?id=${randomSecret()}`,
    };
  }

  show(
    step: Step,
    end: Ending,
    expiresAt = expiryOf('signingIn', this.environment.now()),
  ): Outcome {
    this.byAction.set(step.screen.action, { step, end, expiresAt });
    return { kind: 'screen', screen: step.screen };
  }

  async answer(action: string, form: URLSearchParams): Promise<Outcome> {
    const dialogue = this.byAction.get(action);
    if (!dialogue) throw hasEnded();
    const { step, end, expiresAt } = dialogue;
    try {
      if (form.get('choice') === 'cancel') throw denied('The user cancelled signing in.');
      if (expiresAt <= this.environment.now()) throw denied('Signing in took too long.');
      if (action.startsWith(ISSUER) && this.environment.failure() === 'provider-down')
        throw providerDown();
      const next = await step.answer(form);
      // Another answer may have ended the dialogue meanwhile, and it must not end twice.
      if (!this.byAction.has(action)) throw hasEnded();
      if ('screen' in next) return this.show(next, end, expiresAt);
      this.byAction.delete(action);
      return end(next.passed);
    } catch (error) {
      if (!(error instanceof OAuthError) || !this.byAction.delete(action)) throw error;
      return end(error);
    }
  }
}
