// Signing in to the sample app: its own tokens, a simulated OpenID Connect provider, and a relay.
import { decodeJwt, type JWTPayload } from 'jose';
import { BackendError } from '../backend/schema';
import {
  endpointOf,
  isOwnAddress,
  parseUrl,
  POSTING_URL,
  PROVIDER,
  RELAY_URL,
  RETURN_URL,
  SECOND_FACTOR_URL,
} from './addresses';
import { AuthorizationEndpoint } from './authorization-endpoint';
import { Authorizations } from './authorizations';
import { BackChannel } from './back-channel';
import { secondFactorStep } from './dialogue';
import { OpenDialogues } from './open-dialogues';
import { deliver, type HttpRequest, type HttpResponse, OAuthError } from './protocol';
import { ProviderClient } from './provider-client';
import { relay } from './relay';
import { RelyingParty } from './relying-party';
import { type Phone, SecondFactors } from './second-factors';
import { Signer } from './signer';
import { type Grant, TokenStore } from './token-store';
import {
  type Outcome,
  type SignedIn,
  type TokenCheck,
  type User,
  userOf,
  type Visit,
  type Visitor,
  type SignInEnvironment,
} from './environment';

export { RELAY_URL, RETURN_URL };

export interface TokenDetails {
  readonly user: User | undefined;
  /** Absent for the application's own sign-in. */
  readonly clientId: string | undefined;
  readonly expiresAt: number;
  readonly isRevoked: boolean;
  readonly claims: JWTPayload;
}

export class SignInService {
  private readonly listeners = new Set<() => void>();
  private readonly tokens: TokenStore;
  private readonly factors: SecondFactors;
  private readonly dialogues: OpenDialogues;
  private readonly authorization: AuthorizationEndpoint;
  private readonly backChannel: BackChannel;
  private readonly application: RelyingParty;

  constructor(private readonly environment: SignInEnvironment) {
    const signer = new Signer();
    const authorizations = new Authorizations(environment);
    this.tokens = new TokenStore(environment, signer);
    this.factors = new SecondFactors(environment);
    this.dialogues = new OpenDialogues(environment, this.factors);
    this.authorization = new AuthorizationEndpoint(environment, authorizations, this.dialogues);
    this.backChannel = new BackChannel(environment, signer, this.tokens, authorizations);
    this.application = new RelyingParty(environment, new ProviderClient(this.fetch.bind(this)));
  }

  isOwn(url: string): boolean {
    return isOwnAddress(url);
  }

  /** One step in the browser. The caller follows redirects for as long as they are `isOwn`. */
  async visit(visit: Visit): Promise<Outcome> {
    try {
      return await this.route(visit);
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      const { code, message } = error;
      this.environment.log('Signing in cannot go on.', message, true);
      return { kind: 'screen', screen: { kind: 'error', error: code, message } };
    } finally {
      this.notify();
    }
  }

  fetch(request: HttpRequest): Promise<HttpResponse> {
    return this.backChannel.fetch(request).finally(() => this.notify());
  }

  /** Returns the address to send the visitor to. */
  start(profileId: string): Promise<string> {
    return this.asAction(() => this.application.start(profileId));
  }

  finish(profileId: string, parameters: Readonly<Record<string, string>>): Promise<SignedIn> {
    return this.asAction(() => this.application.finish(profileId, parameters));
  }

  /** The application's own sign-in. The caller has checked the password and any second factor. */
  issue(visitor: Visitor): Promise<SignedIn> {
    return this.signIn({
      visitor,
      scopes: [],
      signedInAt: this.environment.now(),
      isRevoked: false,
    });
  }

  async check(token: string | null): Promise<TokenCheck> {
    if (!token) return { status: 'none' };
    const verdict = await this.tokens.judge(token, 'access');
    if ('reason' in verdict) return { status: 'refused', reason: verdict.reason };
    const { profileId, userId } = verdict.issued.grant.visitor;
    return { status: 'valid', profileId, userId };
  }

  refresh(refreshToken: string): Promise<SignedIn> {
    return this.asAction(async () => {
      const clientId = this.tokens.find(refreshToken)?.grant.clientId;
      if (clientId !== undefined) return this.application.refresh(clientId, refreshToken);
      const signedIn = await this.signIn(await this.tokens.redeem(refreshToken, undefined));
      this.environment.log('The application refreshes the token.');
      return signedIn;
    });
  }

  /** Takes an access or a refresh token, and ends all tokens of that sign-in. */
  revoke(token: string): void {
    if (this.tokens.revoke(token)) this.environment.log('The tokens of this sign-in are revoked.');
    this.notify();
  }

  expire(token: string): void {
    if (this.tokens.expire(token)) this.environment.log('The token is made to expire.');
    this.notify();
  }

  /** For a sign-in by password. Its screens end in a redirect to `RETURN_URL`. */
  askSecondFactor(visitor: Visitor): { outcome: Outcome; passed: Promise<boolean> } {
    let settle: (hasPassed: boolean) => void;
    const passed = new Promise<boolean>((resolve) => (settle = resolve));
    const setting = this.dialogues.contextAt(SECOND_FACTOR_URL);
    const step = secondFactorStep(setting, visitor, () => ({ passed: visitor }));
    const outcome = this.dialogues.show(step, (result) => {
      const isRefused = result instanceof OAuthError;
      if (isRefused) this.environment.log(result.message, undefined, true);
      settle(!isRefused);
      return { kind: 'redirect', visit: { url: RETURN_URL } };
    });
    this.notify();
    return { outcome, passed };
  }

  /** Returns undefined unless the token is an access token of this service. */
  async inspect(token: string): Promise<TokenDetails | undefined> {
    const issued = this.tokens.find(token);
    if (issued?.kind !== 'access') return undefined;
    const user = await this.userOf(issued.grant.visitor);
    const { clientId, isRevoked } = issued.grant;
    return { user, clientId, isRevoked, expiresAt: issued.expiresAt, claims: decodeJwt(token) };
  }

  /** The phone of the user who was last asked for a second factor. */
  phone(): Phone | undefined {
    return this.factors.phone();
  }

  userOf(visitor: Visitor): Promise<User | undefined> {
    return userOf(this.environment, visitor);
  }

  /** The clock that tokens and codes expire by. */
  now(): number {
    return this.environment.now();
  }

  /** The listener is called when a token or the phone may have changed, other than through time passing. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }

  private route({ url: address, form }: Visit): Outcome | Promise<Outcome> {
    const url = parseUrl(address);
    const parameters = new URLSearchParams(form ?? url?.search);
    switch (url && endpointOf(url)) {
      case PROVIDER.authorization:
        return this.authorization.receive(form ? 'POST' : 'GET', parameters);
      case PROVIDER.dialogue:
      case SECOND_FACTOR_URL:
        return this.dialogues.answer(address, new URLSearchParams(form));
      case RELAY_URL:
        return relay(this.environment, parameters);
      case POSTING_URL:
        return deliver(PROVIDER.authorization, 'form_post', parameters);
      default:
        throw new OAuthError('not_found', `There is no page at ${address}.`);
    }
  }

  private async signIn(grant: Grant): Promise<SignedIn> {
    const { accessToken, refreshToken } = await this.tokens.issue(grant);
    return { isValid: true, jwtToken: accessToken, refreshToken };
  }

  /** Turns an `OAuthError` into the `BackendError` with which actions fail. */
  private async asAction<Result>(run: () => Promise<Result>): Promise<Result> {
    try {
      return await run();
    } catch (error) {
      throw error instanceof OAuthError ? new BackendError(error.message, 401) : error;
    } finally {
      this.notify();
    }
  }
}
