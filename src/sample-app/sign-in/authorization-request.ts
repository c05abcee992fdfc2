// Reads and validates an authorization request (RFC 6749, 4.1.1, and RFC 7636, 4.3).
import type { Client, SampleApp } from '../sample-app';
import { isRedirectUri } from './addresses';
import { findClient, profilesOf, scopesOf } from './clients';
import {
  OAuthError,
  optional,
  required,
  type ResponseMode,
  responseModeSchema,
  wordsIn,
} from './protocol';
import { challengeOf, isPkceValue } from './secrets';

/** Where the answer goes, be it a code or an error. */
export interface Recipient {
  readonly client: Client;
  readonly redirectUri: string;
  readonly responseMode: ResponseMode;
  readonly state: string | undefined;
}

export interface AuthorizationRequest extends Recipient {
  readonly profileId: string;
  readonly scopes: readonly string[];
  readonly nonce: string | undefined;
  /** The hash that the verifier must have. */
  readonly challenge: string | undefined;
  readonly loginHint: string | undefined;
  readonly forbidsScreens: boolean;
}

const invalid = (message: string): OAuthError => new OAuthError('invalid_request', message);

/** An error thrown here must be shown, and never sent to the redirect URI (RFC 6749, 4.1.2.1). */
export function readRecipient(
  app: SampleApp,
  clientId: string,
  parameters: URLSearchParams,
): Recipient {
  const client = findClient(app, clientId);
  if (!client) throw new OAuthError('invalid_client', `The provider has no client “${clientId}”.`);
  const redirectUri = required(parameters, 'redirect_uri');
  if (!client.redirectUris.includes(redirectUri))
    throw invalid(`${redirectUri} is not among the redirect URIs of the client “${clientId}”.`);
  if (!isRedirectUri(redirectUri))
    throw invalid(`The redirect URI ${redirectUri} must be a web address without a fragment.`);
  return {
    client,
    redirectUri,
    responseMode: responseModeSchema.catch('query').parse(parameters.get('response_mode')),
    state: parameters.get('state') || undefined,
  };
}

function readChallenge(client: Client, parameters: URLSearchParams): string | undefined {
  const challenge = optional(parameters, 'code_challenge');
  const method = optional(parameters, 'code_challenge_method');
  if (challenge === undefined) {
    if (client.secret === '') throw invalid('A client without a secret must use PKCE.');
    if (method !== undefined) throw invalid('The parameter code_challenge is missing.');
    return undefined;
  }
  if (!isPkceValue(challenge))
    throw invalid('The code_challenge must be 43 to 128 letters, digits or marks out of -._~.');
  if (method === 'S256') return challenge;
  if (method === undefined || method === 'plain') return challengeOf(challenge);
  throw invalid('The code_challenge_method must be S256 or plain.');
}

/** Without a `scope` parameter, all allowed scopes are requested. */
export function readScopes(
  allowed: readonly string[],
  parameters: URLSearchParams,
): readonly string[] {
  const asked = wordsIn(optional(parameters, 'scope') ?? '');
  const excess = asked.find((scope) => !allowed.includes(scope));
  if (excess !== undefined)
    throw new OAuthError('invalid_scope', `The client may not ask for the scope “${excess}”.`);
  return asked.length > 0 ? asked : allowed;
}

export function readRequest(
  app: SampleApp,
  recipient: Recipient,
  parameters: URLSearchParams,
): AuthorizationRequest {
  const { client } = recipient;
  if (required(parameters, 'response_type') !== 'code')
    throw new OAuthError('unsupported_response_type', 'The response_type must be code.');
  if (!responseModeSchema.optional().safeParse(optional(parameters, 'response_mode')).success)
    throw invalid('The response_mode must be query, fragment or form_post.');
  if (optional(parameters, 'request') !== undefined)
    throw new OAuthError('request_not_supported', 'The provider takes no request objects.');
  const wanted = optional(parameters, 'auth_profile');
  const profile = profilesOf(app, client).find(({ id }) => wanted === undefined || id === wanted);
  if (!profile)
    throw new OAuthError('unauthorized_client', 'The client has no such authentication profile.');
  return {
    ...recipient,
    state: optional(parameters, 'state'),
    profileId: profile.id,
    scopes: readScopes(scopesOf(client), parameters),
    nonce: optional(parameters, 'nonce'),
    challenge: readChallenge(client, parameters),
    loginHint: optional(parameters, 'login_hint'),
    forbidsScreens: wordsIn(optional(parameters, 'prompt') ?? '').includes('none'),
  };
}
