// The provider's endpoints that issue, describe and revoke tokens.
import type { JsonObject } from '../../prefab/common/json';
import type { Client } from '../sample-app';
import { ISSUER } from './addresses';
import { readScopes } from './authorization-request';
import type { Authorizations } from './authorizations';
import { expiryOf, inSeconds, OAuthError, required } from './protocol';
import type { Signer } from './signer';
import { type Grant, subjectOf, type TokenStore } from './token-store';
import { userOf, type Visitor, type SignInEnvironment } from './environment';

export class TokenEndpoints {
  constructor(
    private readonly environment: SignInEnvironment,
    private readonly signer: Signer,
    private readonly tokens: TokenStore,
    private readonly authorizations: Authorizations,
  ) {}

  async token(client: Client, form: URLSearchParams): Promise<JsonObject> {
    switch (required(form, 'grant_type')) {
      case 'authorization_code': {
        const { grant, request } = this.authorizations.redeemCode(client, form);
        const nonce = this.environment.failure() === 'wrong-nonce' ? 'altered' : request.nonce;
        return this.respond(grant, grant.scopes, nonce);
      }
      case 'refresh_token': {
        const token = required(form, 'refresh_token');
        // Check the scopes before the token is used up, so that asking for too many does not end the sign-in.
        const known = this.tokens.find(token);
        const scopes = known && readScopes(known.scopes, form);
        return this.respond(await this.tokens.redeem(token, client.id), scopes ?? []);
      }
      default:
        throw new OAuthError(
          'unsupported_grant_type',
          'The grant_type must be authorization_code or refresh_token.',
        );
    }
  }

  /** RFC 7662. A client learns nothing about another's tokens. */
  async introspect(client: Client, form: URLSearchParams): Promise<JsonObject> {
    const token = required(form, 'token');
    const verdict = await this.tokens.judge(token, this.tokens.find(token)?.kind ?? 'access');
    if ('reason' in verdict || verdict.issued.grant.clientId !== client.id)
      return { active: false };
    const { kind, grant, scopes, issuedAt, expiresAt } = verdict.issued;
    return {
      active: true,
      iss: ISSUER,
      client_id: client.id,
      sub: subjectOf(grant.visitor),
      scope: scopes.join(' '),
      iat: inSeconds(issuedAt),
      exp: inSeconds(expiresAt),
      ...(kind === 'access' && { token_type: 'Bearer' }),
    };
  }

  /** RFC 7009. An unknown token is no error. */
  revoke(client: Client, form: URLSearchParams): JsonObject {
    const token = required(form, 'token');
    const issued = this.tokens.find(token);
    if (issued && issued.grant.clientId !== client.id)
      throw new OAuthError('invalid_grant', 'The token was not issued to this client.');
    this.tokens.revoke(token);
    return {};
  }

  async userinfo(authorization: string | undefined): Promise<JsonObject> {
    const refuse = (reason: string): OAuthError =>
      new OAuthError('invalid_token', `The request is refused, because ${reason}.`, 401);
    const [, token] = /^Bearer +(.+)/i.exec(authorization ?? '') ?? [];
    if (token === undefined) throw refuse('it has no bearer token');
    const verdict = await this.tokens.judge(token, 'access');
    if ('reason' in verdict) throw refuse(verdict.reason);
    const { grant, scopes } = verdict.issued;
    if (!scopes.includes('openid'))
      throw new OAuthError('insufficient_scope', 'The token lacks the scope openid.', 403);
    return this.claimsAbout(grant.visitor, scopes);
  }

  private async claimsAbout(visitor: Visitor, scopes: readonly string[]): Promise<JsonObject> {
    const user = await userOf(this.environment, visitor);
    if (!user) throw new OAuthError('invalid_grant', 'The user has gone.');
    const { name, username } = user;
    return {
      sub: subjectOf(visitor),
      ...(scopes.includes('profile') && { name, preferred_username: username }),
      ...(scopes.includes('email') && username.includes('@') && { email: username }),
    };
  }

  private async respond(
    grant: Grant,
    scopes: readonly string[],
    nonce?: string,
  ): Promise<JsonObject> {
    const now = this.environment.now();
    const identity = {
      ...(await this.claimsAbout(grant.visitor, scopes)),
      iss: ISSUER,
      aud: grant.clientId,
      iat: inSeconds(now),
      exp: inSeconds(expiryOf('idToken', now)),
      auth_time: inSeconds(grant.signedInAt),
      nonce,
    };
    const { accessToken, refreshToken, expiresIn } = await this.tokens.issue(grant, scopes);
    return {
      access_token: accessToken,
      token_type: 'Bearer',
      expires_in: expiresIn,
      refresh_token: refreshToken,
      scope: scopes.join(' '),
      ...(scopes.includes('openid') && { id_token: await this.signer.sign(identity) }),
    };
  }
}
