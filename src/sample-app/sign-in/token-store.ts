// Every access and refresh token that was issued, by the application or by the provider.
import { APP_ORIGIN } from '../sample-app';
import { ISSUER } from './addresses';
import { expiryOf, inSeconds, OAuthError } from './protocol';
import { randomSecret } from './secrets';
import type { Signer } from './signer';
import { userOf, type Visitor, type SignInEnvironment } from './environment';

/** One sign-in. Revoking it revokes all its tokens. */
export interface Grant {
  readonly visitor: Visitor;
  /** Absent for the application's own sign-in. */
  readonly clientId?: string;
  readonly scopes: readonly string[];
  readonly signedInAt: number;
  isRevoked: boolean;
}

export interface IssuedToken {
  readonly kind: 'access' | 'refresh';
  readonly grant: Grant;
  readonly scopes: readonly string[];
  readonly issuedAt: number;
  expiresAt: number;
  isUsed: boolean;
}

export interface TokenPair {
  readonly accessToken: string;
  readonly refreshToken: string;
  /** In seconds. */
  readonly expiresIn: number;
}

type Verdict = { readonly issued: IssuedToken } | { readonly reason: string };

/** Two profiles can each have a user with the same number. */
export const subjectOf = ({ profileId, userId }: Visitor): string => `${profileId}-${userId}`;

const refusedRefresh = (reason: string): OAuthError =>
  new OAuthError('invalid_grant', `The refresh is refused, because ${reason}.`);

export class TokenStore {
  private readonly issued = new Map<string, IssuedToken>();

  constructor(
    private readonly environment: SignInEnvironment,
    private readonly signer: Signer,
  ) {}

  find(token: string): IssuedToken | undefined {
    return this.issued.get(token);
  }

  async issue(grant: Grant, scopes = grant.scopes): Promise<TokenPair> {
    const now = this.environment.now();
    const expiresAt =
      this.environment.failure() === 'token-expired' ? now - 1000 : expiryOf('accessToken', now);
    // The vendor's code decodes this with plain atob(), which fails on a `-` or `_`. Free text could produce
    // those.
    const accessToken = await this.signer.sign({
      iss: grant.clientId === undefined ? APP_ORIGIN : ISSUER,
      aud: APP_ORIGIN,
      sub: subjectOf(grant.visitor),
      user_id: grant.visitor.userId,
      auth_profile: grant.visitor.profileId,
      iat: inSeconds(now),
      exp: inSeconds(expiresAt),
      jti: randomSecret(8),
    });
    const refreshToken = randomSecret();
    const shared = { grant, issuedAt: now, isUsed: false };
    this.issued.set(accessToken, { ...shared, kind: 'access', scopes, expiresAt });
    this.issued.set(refreshToken, {
      ...shared,
      kind: 'refresh',
      scopes: grant.scopes,
      expiresAt: expiryOf('refreshToken', now),
    });
    return { accessToken, refreshToken, expiresIn: Math.max(0, inSeconds(expiresAt - now)) };
  }

  /** The reason is worded to follow "because" in a sentence. */
  async judge(token: string, kind: IssuedToken['kind']): Promise<Verdict> {
    const issued = this.find(token);
    if (issued?.kind !== kind) return { reason: 'the token is not one of this application’s' };
    const user = await userOf(this.environment, issued.grant.visitor);
    if (issued.grant.isRevoked) return { reason: 'the token was revoked' };
    if (issued.isUsed) return { reason: 'the token was used before' };
    if (issued.expiresAt <= this.environment.now()) return { reason: 'the token has expired' };
    return user ? { issued } : { reason: 'its user has gone' };
  }

  /** Uses up a refresh token. A reused one may have been stolen, so that revokes its grant. */
  async redeem(token: string, clientId: string | undefined): Promise<Grant> {
    if (this.environment.failure() === 'refresh-refused')
      throw refusedRefresh('it was made to fail');
    const issued = this.find(token);
    if (issued && issued.grant.clientId !== clientId)
      throw refusedRefresh('the token was not issued to this client');
    const verdict = await this.judge(token, 'refresh');
    if (issued?.isUsed) {
      this.revoke(token);
      throw refusedRefresh('the token was used before');
    }
    if ('reason' in verdict) throw refusedRefresh(verdict.reason);
    verdict.issued.isUsed = true;
    return verdict.issued.grant;
  }

  /** Returns whether the token was known. */
  revoke(token: string): boolean {
    const issued = this.find(token);
    if (issued) issued.grant.isRevoked = true;
    return issued !== undefined;
  }

  /** Returns whether the token was an access token. */
  expire(token: string): boolean {
    const issued = this.find(token);
    if (issued?.kind !== 'access') return false;
    issued.expiresAt = Math.min(issued.expiresAt, this.environment.now());
    return true;
  }
}
