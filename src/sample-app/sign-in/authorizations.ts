// What the provider keeps between its two channels: pushed requests, and authorization codes.
import type { Client } from '../sample-app';
import type { AuthorizationRequest } from './authorization-request';
import { expiryOf, OAuthError, optional, required } from './protocol';
import { challengeOf, isPkceValue, randomSecret } from './secrets';
import type { Grant } from './token-store';
import type { Visitor, SignInEnvironment } from './environment';

interface StoredRequest {
  readonly request: AuthorizationRequest;
  readonly expiresAt: number;
}

interface Code extends StoredRequest {
  readonly grant: Grant;
  isUsed: boolean;
}

const invalidGrant = (message: string): OAuthError => new OAuthError('invalid_grant', message);

function checkVerifier(challenge: string | undefined, verifier: string | undefined): void {
  if (verifier === undefined) {
    if (challenge !== undefined) throw invalidGrant('The code_verifier is missing.');
  } else if (challenge === undefined)
    throw invalidGrant('A code_verifier is given, but the request had no code_challenge.');
  else if (!isPkceValue(verifier) || challengeOf(verifier) !== challenge)
    throw invalidGrant('The code_verifier does not match the code_challenge.');
}

export class Authorizations {
  private readonly pushed = new Map<string, StoredRequest>();
  private readonly codes = new Map<string, Code>();

  constructor(private readonly environment: SignInEnvironment) {}

  /** Returns the `request_uri` (RFC 9126, 2.2). */
  push(request: AuthorizationRequest): string {
    const uri = `urn:ietf:params:oauth:request_uri:${randomSecret()}`;
    this.pushed.set(uri, { request, expiresAt: expiryOf('pushedRequest', this.environment.now()) });
    return uri;
  }

  takePushed(uri: string, clientId: string): AuthorizationRequest {
    const refuse = (why: string): OAuthError =>
      new OAuthError('invalid_request_uri', `The request_uri ${why}.`);
    const kept = this.pushed.get(uri);
    if (!kept) throw refuse('is unknown, or was used before');
    if (kept.request.client.id !== clientId) throw refuse('belongs to another client');
    this.pushed.delete(uri);
    if (kept.expiresAt <= this.environment.now()) throw refuse('has expired');
    return kept.request;
  }

  issueCode(request: AuthorizationRequest, visitor: Visitor): string {
    const { client, scopes } = request;
    const now = this.environment.now();
    const code = randomSecret();
    this.codes.set(code, {
      request,
      grant: { visitor, clientId: client.id, scopes, signedInAt: now, isRevoked: false },
      expiresAt: expiryOf('code', now),
      isUsed: false,
    });
    return code;
  }

  /** RFC 6749, 4.1.3. A failed attempt also uses up the code, so that a verifier cannot be guessed. */
  redeemCode(client: Client, form: URLSearchParams): Pick<Code, 'request' | 'grant'> {
    const code = this.codes.get(required(form, 'code'));
    const redirectUri = required(form, 'redirect_uri');
    if (!code) throw invalidGrant('The code is not one of this provider’s.');
    if (code.grant.clientId !== client.id) throw invalidGrant('The code is another client’s.');
    if (code.isUsed) {
      code.grant.isRevoked = true;
      throw invalidGrant('The code was used before, so the tokens that it gave are revoked.');
    }
    code.isUsed = true;
    if (code.expiresAt <= this.environment.now() || this.environment.failure() === 'code-expired')
      throw invalidGrant('The code has expired.');
    if (redirectUri !== code.request.redirectUri)
      throw invalidGrant('The redirect_uri is not that of the authorization request.');
    checkVerifier(code.request.challenge, optional(form, 'code_verifier'));
    return code;
  }
}
