// The provider, as an independent client library finds it.
import * as oauth from 'oauth4webapi';
import { describe, expect, it } from 'vitest';
import { ADA, answerIn, CALLBACK, modeOf, SECRET, signInWorld } from '../../../testing/sign-in';
import { ISSUER, PROVIDER } from './addresses';

async function connect({ id = 'sample-app', auth = oauth.ClientSecretBasic(SECRET) } = {}) {
  const environment = signInWorld({ now: Date.now() });
  const options = {
    [oauth.customFetch]: async (url, { method, headers, body }) => {
      const answer = await environment.service.fetch({
        method,
        url,
        headers,
        body: String(body ?? ''),
      });
      return new Response(answer.body, answer);
    },
  };
  const issuer = new URL(ISSUER);
  const as = await oauth.processDiscoveryResponse(
    issuer,
    await oauth.discoveryRequest(issuer, options),
  );
  const client = { client_id: id };
  const verifier = oauth.generateRandomCodeVerifier();
  const fields = {
    response_type: 'code',
    client_id: id,
    redirect_uri: CALLBACK,
    scope: 'openid profile email',
    state: oauth.generateRandomState(),
    nonce: oauth.generateRandomNonce(),
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  };
  const byGet = (query) => ({ url: `${as.authorization_endpoint}?${new URLSearchParams(query)}` });
  const send = {
    get: (changes) => byGet({ ...fields, ...changes }),
    post: (changes) => ({ url: as.authorization_endpoint, form: { ...fields, ...changes } }),
    pushed: async (changes) => {
      const form = { ...fields, ...changes };
      const response = await oauth.pushedAuthorizationRequest(as, client, auth, form, options);
      const { request_uri } = await oauth.processPushedAuthorizationResponse(as, client, response);
      return byGet({ client_id: id, request_uri });
    },
  };
  const exchange = async (visit, proof = verifier, uri = CALLBACK) => {
    const answer = new URLSearchParams(answerIn(visit));
    const valid = oauth.validateAuthResponse(as, client, answer, fields.state);
    const response = await oauth.authorizationCodeGrantRequest(
      as,
      client,
      auth,
      valid,
      uri,
      proof,
      options,
    );
    const tokens = await oauth.processAuthorizationCodeResponse(as, client, response, {
      expectedNonce: fields.nonce,
      requireIdToken: true,
    });
    await oauth.validateApplicationLevelSignature(as, response, options);
    return tokens;
  };
  const refresh = async (token, additionalParameters = {}) =>
    oauth.processRefreshTokenResponse(
      as,
      client,
      await oauth.refreshTokenGrantRequest(as, client, auth, token, {
        ...options,
        additionalParameters,
      }),
    );
  const introspect = async (token) =>
    oauth.processIntrospectionResponse(
      as,
      client,
      await oauth.introspectionRequest(as, client, auth, token, options),
    );
  const revoke = async (token) =>
    oauth.processRevocationResponse(
      await oauth.revocationRequest(as, client, auth, token, options),
    );
  const userinfo = async (token, subject = oauth.skipSubjectCheck) =>
    oauth.processUserInfoResponse(
      as,
      client,
      subject,
      await oauth.userInfoRequest(as, client, token, options),
    );
  const callback = (changes) => environment.authorize(send.get(changes));
  const tokens = async (changes) => exchange(await callback(changes));
  return {
    ...environment,
    verifier,
    send,
    callback,
    exchange,
    tokens,
    refresh,
    introspect,
    revoke,
    userinfo,
  };
}

const refusal = (error, words = '') => ({
  error,
  error_description: expect.stringContaining(words),
});

const post = async ({ service }, url, form) => {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const body = String(new URLSearchParams(form));
  return JSON.parse((await service.fetch({ method: 'POST', url, headers, body })).body);
};

describe('the code flow', () => {
  it.each(
    ['get', 'post', 'pushed'].flatMap((way) =>
      ['query', 'fragment', 'form_post'].map((mode) => [way, mode]),
    ),
  )('completes by %s, with the answer by %s', async (way, mode) => {
    const app = await connect();
    const visit = await app.authorize(await app.send[way]({ response_mode: mode }));
    expect(modeOf(visit)).toBe(mode);
    const tokens = await app.exchange(visit);
    expect(oauth.getValidatedIdTokenClaims(tokens)).toMatchObject({
      name: ADA.name,
      email: ADA.username,
    });
    expect(await app.service.check(tokens.access_token)).toMatchObject({ userId: ADA.id });
  });

  it.each([
    ['a posted secret', { auth: oauth.ClientSecretPost(SECRET) }],
    ['no secret', { id: 'public', auth: oauth.None() }],
  ])('completes for a client with %s', async (_, client) => {
    const app = await connect(client);
    expect(await app.tokens()).toMatchObject({ token_type: 'bearer', expires_in: 7200 });
    expect(app.state.log.join()).not.toContain(SECRET);
  });

  it('takes a plain challenge', async () => {
    const app = await connect();
    const tokens = await app.tokens({ code_challenge: app.verifier, code_challenge_method: '' });
    expect(tokens.scope).toBe('openid profile email');
  });

  it.each([oauth.generateRandomCodeVerifier(), oauth.nopkce])(
    'refuses a wrong or missing verifier',
    async (wrong) => {
      const app = await connect();
      const visit = await app.callback();
      await expect(app.exchange(visit, wrong)).rejects.toMatchObject(
        refusal('invalid_grant', 'code_verifier'),
      );
      await expect(app.exchange(visit)).rejects.toMatchObject(
        refusal('invalid_grant', 'used before'),
      );
    },
  );

  it('refuses a verifier where there was no challenge', async () => {
    const app = await connect();
    await expect(
      app.tokens({ code_challenge: '', code_challenge_method: '' }),
    ).rejects.toMatchObject(refusal('invalid_grant', 'no code_challenge'));
  });

  it('refuses a reused code, and revokes what it gave', async () => {
    const app = await connect();
    const visit = await app.callback();
    const tokens = await app.exchange(visit);
    await expect(app.exchange(visit)).rejects.toMatchObject(
      refusal('invalid_grant', 'used before'),
    );
    expect(await app.introspect(tokens.access_token)).toEqual({ active: false });
    await expect(app.refresh(tokens.refresh_token)).rejects.toMatchObject(
      refusal('invalid_grant', 'revoked'),
    );
  });

  it('refuses a code that is old, or comes with another redirect URI or client', async () => {
    const app = await connect();
    const [old, moved] = [await app.callback(), await app.callback()];
    const form = { grant_type: 'authorization_code', client_id: 'public', redirect_uri: CALLBACK };
    expect(await post(app, PROVIDER.token, { ...form, code: answerIn(old).code })).toEqual(
      refusal('invalid_grant', 'another client'),
    );
    await expect(app.exchange(moved, app.verifier, `${CALLBACK}/`)).rejects.toMatchObject(
      refusal('invalid_grant', 'redirect_uri'),
    );
    app.wait(60);
    await expect(app.exchange(old)).rejects.toMatchObject(refusal('invalid_grant', 'expired'));
  });

  it.each([oauth.ClientSecretPost('wrong'), oauth.ClientSecretBasic('wrong'), oauth.None()])(
    'refuses a wrong secret',
    async (auth) => {
      await expect((await connect({ auth })).tokens()).rejects.toMatchObject({ status: 401 });
    },
  );
});

describe('an authorization request', () => {
  it.each([`${CALLBACK}/`, `${CALLBACK}?x=1`, 'https://other.example/callback'])(
    'is never answered at the unregistered %s',
    async (redirect_uri) => {
      const app = await connect();
      expect(await app.go(app.send.get({ redirect_uri }))).toMatchObject({
        kind: 'error',
        message: expect.stringContaining('not among the redirect URIs'),
      });
      await expect(app.send.pushed({ redirect_uri })).rejects.toMatchObject(
        refusal('invalid_request', 'not among'),
      );
    },
  );

  it('is never answered for an unknown client, or at what is no web address', async () => {
    const app = await connect();
    app.state.app.clients[0].redirectUris.push('/callback');
    for (const changes of [
      { client_id: 'other' },
      { redirect_uri: '/callback' },
      { redirect_uri: '' },
    ])
      expect(await app.go(app.send.get(changes))).toMatchObject({ kind: 'error' });
  });

  it.each([
    [{ response_type: 'token' }, 'unsupported_response_type'],
    [{ response_mode: 'other' }, 'invalid_request'],
    [{ scope: 'openid admin' }, 'invalid_scope'],
    [{ code_challenge: 'short' }, 'invalid_request'],
    [{ code_challenge_method: 'S1' }, 'invalid_request'],
    [{ client_id: 'public', code_challenge: '', code_challenge_method: '' }, 'invalid_request'],
    [{ prompt: 'none' }, 'login_required'],
  ])('with %j is answered by %s', async (changes, error) => {
    const app = await connect();
    expect(answerIn(await app.go(app.send.get({ ...changes, state: 'mine' })))).toMatchObject({
      error,
      state: 'mine',
    });
  });

  it('may not repeat a parameter', async () => {
    const app = await connect();
    expect(answerIn(await app.go({ url: `${app.send.get().url}&nonce=2` }))).toMatchObject(
      refusal('invalid_request', 'more than once'),
    );
  });

  it('that was pushed works once, briefly, and for its own client', async () => {
    const app = await connect();
    const [first, second] = [await app.send.pushed({ login_hint: 'ada' }), await app.send.pushed()];
    const others = { url: first.url.replace('sample-app', 'public') };
    expect((await app.go(others)).message).toContain('another client');
    expect(await app.go(first)).toMatchObject({ kind: 'login', username: 'ada' });
    expect((await app.go(first)).message).toContain('used before');
    app.wait(60);
    expect((await app.go(second)).message).toContain('expired');
  });
});

describe('tokens', () => {
  it('rotate on a refresh, and all end when an old one comes again', async () => {
    const app = await connect();
    const first = await app.tokens();
    const second = await app.refresh(first.refresh_token);
    expect(second.refresh_token).not.toBe(first.refresh_token);
    expect(await app.introspect(second.access_token)).toMatchObject({
      active: true,
      client_id: 'sample-app',
    });
    await expect(app.refresh(first.refresh_token)).rejects.toMatchObject(
      refusal('invalid_grant', 'used before'),
    );
    expect(await app.introspect(second.access_token)).toEqual({ active: false });
  });

  it('can narrow their scope on a refresh, and not widen it', async () => {
    const app = await connect();
    const { refresh_token } = await app.tokens({ scope: 'openid email' });
    await expect(app.refresh(refresh_token, { scope: 'profile' })).rejects.toMatchObject(
      refusal('invalid_scope'),
    );
    const narrow = await app.refresh(refresh_token, { scope: 'openid' });
    expect(Object.keys(await app.userinfo(narrow.access_token))).toEqual(['sub']);
  });

  it('give the user’s details until they are revoked', async () => {
    const app = await connect();
    const tokens = await app.tokens();
    const { sub } = oauth.getValidatedIdTokenClaims(tokens);
    expect(await app.userinfo(tokens.access_token, sub)).toMatchObject({ email: ADA.username });
    await app.revoke('unknown');
    await app.revoke(tokens.refresh_token);
    await expect(app.userinfo(tokens.access_token)).rejects.toMatchObject({
      cause: [{ scheme: 'bearer', parameters: { error: 'invalid_token' } }],
    });
  });

  it('are of no use to another client', async () => {
    const app = await connect();
    const { refresh_token: token } = await app.tokens();
    const client_id = 'public';
    expect(await post(app, PROVIDER.introspection, { client_id, token })).toEqual({
      active: false,
    });
    expect(await post(app, PROVIDER.revocation, { client_id, token })).toEqual(
      refusal('invalid_grant'),
    );
    expect(
      await post(app, PROVIDER.token, {
        client_id,
        grant_type: 'refresh_token',
        refresh_token: token,
      }),
    ).toEqual(refusal('invalid_grant'));
    expect(await app.introspect(token)).toMatchObject({ active: true });
  });
});

it.each([
  ['GET', 'no address', {}, 404],
  ['GET', PROVIDER.token, {}, 405],
  ['POST', PROVIDER.token, { 'content-type': 'application/json' }, 400],
  [
    'POST',
    PROVIDER.token,
    { 'content-type': 'application/x-www-form-urlencoded', authorization: 'Basic %' },
    401,
  ],
  ['GET', PROVIDER.userinfo, {}, 401],
])('answers %s %s with %j by %i', async (method, url, headers, status) => {
  expect(await signInWorld().service.fetch({ method, url, headers, body: '' })).toMatchObject({
    status,
  });
});
