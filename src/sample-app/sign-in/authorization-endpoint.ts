// The provider's front channel: from an authorization request to the answer for the client.
import { ISSUER, PROVIDER } from './addresses';
import {
  type AuthorizationRequest,
  readRecipient,
  readRequest,
  type Recipient,
} from './authorization-request';
import type { Authorizations } from './authorizations';
import { loginStep } from './dialogue';
import type { OpenDialogues } from './open-dialogues';
import {
  deliver,
  jsonObjectIn,
  listed,
  OAuthError,
  optional,
  providerDown,
  required,
} from './protocol';
import { requireSigning } from './signer';
import type { Outcome, SignInEnvironment } from './environment';

/** JSON stays JSON, so that a wrong state gets past the relay and reaches the callback page. */
function altered(state = ''): string {
  const json = jsonObjectIn(state);
  return json ? JSON.stringify({ ...json, altered: true }) : `altered-${state}`;
}

export class AuthorizationEndpoint {
  constructor(
    private readonly environment: SignInEnvironment,
    private readonly authorizations: Authorizations,
    private readonly dialogues: OpenDialogues,
  ) {}

  async receive(method: 'GET' | 'POST', parameters: URLSearchParams): Promise<Outcome> {
    this.environment.log(
      `The provider gets an authorization request by ${method}.`,
      listed(parameters),
    );
    requireSigning();
    const app = this.environment.app();
    const clientId = required(parameters, 'client_id');
    const uri = optional(parameters, 'request_uri');
    // With a pushed request, all other parameters are ignored.
    const pushed = uri === undefined ? undefined : this.authorizations.takePushed(uri, clientId);
    const recipient = pushed ?? readRecipient(app, clientId, parameters);
    try {
      if (this.environment.failure() === 'provider-down') throw providerDown();
      return await this.begin(pushed ?? readRequest(app, recipient, parameters));
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      return this.respond(recipient, error.fields);
    }
  }

  private async begin(request: AuthorizationRequest): Promise<Outcome> {
    if (request.forbidsScreens)
      throw new OAuthError('login_required', 'The provider asks for the password each time.');
    const step = await loginStep(this.dialogues.contextAt(PROVIDER.dialogue), request);
    return this.dialogues.show(step, (result) =>
      this.respond(
        request,
        result instanceof OAuthError
          ? result.fields
          : { code: this.authorizations.issueCode(request, result) },
      ),
    );
  }

  private respond(recipient: Recipient, fields: Record<string, string>): Outcome {
    const { redirectUri, responseMode } = recipient;
    const state =
      this.environment.failure() === 'wrong-state' ? altered(recipient.state) : recipient.state;
    const answer = new URLSearchParams({ ...fields, ...(state && { state }), iss: ISSUER });
    const isError = answer.has('error');
    this.environment.log(
      `The provider answers with ${isError ? 'an error' : 'a code'}.`,
      `to: ${redirectUri}\nby: ${responseMode}\n${listed(answer)}`,
      isError,
    );
    return deliver(redirectUri, responseMode, answer);
  }
}
