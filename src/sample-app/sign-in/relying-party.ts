// The application's side of single sign-on: the actions of its login page and its callback page.
import { BackendError } from '../backend/schema';
import type { Client } from '../sample-app';
import { callbackUrlOf, ISSUER, POSTING_URL, PROVIDER, RELAY_URL } from './addresses';
import { findClient, profilesOf, scopesOf } from './clients';
import { expiryOf, listed } from './protocol';
import type { ProviderClient, Tokens } from './provider-client';
import { challengeOf, randomSecret } from './secrets';
import { requireSigning } from './signer';
import { profileIn, type SignedIn, type SignInEnvironment } from './environment';

interface Attempt {
  readonly profileId: string;
  readonly clientId: string;
  readonly redirectUri: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly expiresAt: number;
}

const refused = (message: string): BackendError => new BackendError(message, 401);

const signedInWith = (tokens: Tokens): SignedIn => ({
  isValid: true,
  jwtToken: tokens.access_token,
  refreshToken: tokens.refresh_token,
});

export class RelyingParty {
  private readonly byState = new Map<string, Attempt>();

  constructor(
    private readonly environment: SignInEnvironment,
    private readonly provider: ProviderClient,
  ) {}

  async start(profileId: string): Promise<string> {
    const app = this.environment.app();
    const profile = profileIn(this.environment, profileId);
    if (!profile) throw new BackendError('No authentication profile of the sample app is chosen.');
    const lacking = (what: string): BackendError =>
      new BackendError(`The profile ${profile.name} has no ${what}.`);
    if (!profile.singleSignOn) throw lacking('single sign-on');
    const { clientId, request, responseMode, usesRelay } = profile.singleSignOn;
    const client = findClient(app, clientId);
    if (!client) throw lacking('client for single sign-on');
    const callback = callbackUrlOf(app, profile);
    if (callback === undefined) throw lacking('callback page');
    if (!scopesOf(client).includes('openid'))
      throw new BackendError(`The client “${clientId}” needs the scope openid.`);
    requireSigning();

    const state = usesRelay
      ? JSON.stringify({ redirect_uri: callback, response_mode: responseMode, id: randomSecret() })
      : randomSecret();
    const attempt: Attempt = {
      profileId,
      clientId,
      redirectUri: usesRelay ? RELAY_URL : callback,
      nonce: randomSecret(),
      verifier: randomSecret(32),
      expiresAt: expiryOf('signingIn', this.environment.now()),
    };
    const fields = {
      response_type: 'code',
      client_id: clientId,
      redirect_uri: attempt.redirectUri,
      scope: scopesOf(client).join(' '),
      // A relay is a server, which would never see a fragment.
      response_mode: usesRelay ? 'query' : responseMode,
      state,
      nonce: attempt.nonce,
      code_challenge: challengeOf(attempt.verifier),
      code_challenge_method: 'S256',
      ...(profilesOf(app, client).length > 1 && { auth_profile: profileId }),
    };
    this.environment.log(
      'The application starts single sign-on.',
      listed(new URLSearchParams(fields)),
    );
    const query = new URLSearchParams(
      request === 'pushed'
        ? { client_id: clientId, request_uri: await this.provider.push(client, fields) }
        : fields,
    );
    this.byState.set(state, attempt);
    return `${request === 'post' ? POSTING_URL : PROVIDER.authorization}?${query.toString()}`;
  }

  async finish(profileId: string, answer: Readonly<Record<string, string>>): Promise<SignedIn> {
    const { error, error_description: description, state = '', code, iss } = answer;
    const attempt = this.byState.get(state);
    this.byState.delete(state);
    if (error) throw refused(`The provider answered ${error}. ${description ?? ''}`.trim());
    if (!state) throw refused('The answer has no state, so it cannot be trusted.');
    if (attempt?.profileId !== profileId)
      throw refused('The state is not one that this application sent, or it was used before.');
    if (attempt.expiresAt <= this.environment.now()) throw refused('Signing in took too long.');
    if (iss && iss !== ISSUER) throw refused('The answer comes from another provider.');
    if (!code) throw refused('The answer has no code.');
    const client = this.clientNamed(attempt.clientId);
    const tokens = await this.provider.tokens(client, {
      grant_type: 'authorization_code',
      code,
      redirect_uri: attempt.redirectUri,
      code_verifier: attempt.verifier,
    });
    const claims = await this.provider.verify(client, tokens.id_token, this.environment.now());
    if (claims.nonce !== attempt.nonce)
      throw refused('The nonce in the ID token is not the one that this application sent.');
    this.environment.log('The application accepts the ID token.', JSON.stringify(claims, null, 2));
    return signedInWith(tokens);
  }

  async refresh(clientId: string, token: string): Promise<SignedIn> {
    const fields = { grant_type: 'refresh_token', refresh_token: token };
    return signedInWith(await this.provider.tokens(this.clientNamed(clientId), fields));
  }

  private clientNamed(id: string): Client {
    const client = findClient(this.environment.app(), id);
    if (!client) throw refused(`The client “${id}” has gone.`);
    return client;
  }
}
