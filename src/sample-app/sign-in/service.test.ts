import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  ADA,
  answerIn,
  CALLBACK,
  modeOf,
  PROFILE_ID,
  signInWorld,
  VISITOR,
} from '../../../testing/sign-in';
import { BackendError } from '../backend/schema';
import { PROVIDER } from './addresses';
import { RELAY_URL, RETURN_URL } from './service';

const VALID = { status: 'valid', ...VISITOR };
const refused = (reason) => ({ status: 'refused', reason });

afterEach(() => vi.unstubAllGlobals());

describe('single sign-on', () => {
  it.each(
    ['get', 'post', 'pushed'].flatMap((request) =>
      ['query', 'fragment', 'form_post'].flatMap((responseMode) =>
        [false, true].map((usesRelay) => ({ request, responseMode, usesRelay })),
      ),
    ),
  )('completes with %j', async (signOn) => {
    const { service, state, start, authorize, finish } = signInWorld({ signOn });
    const visit = await authorize(await start());
    expect([visit.url.replace(/[?#].*/, ''), modeOf(visit)]).toEqual([
      CALLBACK,
      signOn.responseMode,
    ]);
    expect(await service.check((await finish(visit)).jwtToken)).toEqual(VALID);
    const log = state.log.join();
    expect(
      [/request by POST/, /a pushed request/, /The relay passes/].map((step) => step.test(log)),
    ).toEqual([signOn.request === 'post', signOn.request === 'pushed', signOn.usesRelay]);
    expect(log).not.toContain(ADA.password);
  });

  it('takes a state once', async () => {
    const { start, authorize, finish } = signInWorld();
    const visit = await authorize(await start());
    await finish(visit);
    await expect(finish(visit)).rejects.toThrow('used before');
    await expect(finish({ url: CALLBACK })).rejects.toThrow('no state');
  });

  it.each([
    [{ profile: { singleSignOn: undefined } }, 'no single sign-on'],
    [{ signOn: { clientId: 'gone' } }, 'no client'],
    [{ signOn: { callbackPageId: 'gone' } }, 'no callback page'],
  ])('names what is missing in %j', async (settings, words) => {
    await expect(signInWorld(settings).start()).rejects.toThrow(words);
  });

  it('keeps apart two profiles that share a client', async () => {
    const { service, state, authorize } = signInWorld();
    state.app.profiles.push({ ...state.app.profiles[0], id: 'second' });
    const visit = await authorize({ url: await service.start('second') });
    const { jwtToken } = await service.finish('second', answerIn(visit));
    expect(await service.check(jwtToken)).toEqual({ ...VALID, profileId: 'second' });
  });

  it('lets nobody past the login screen without the password', async () => {
    const { start, go, press } = signInWorld();
    const login = await go(await start());
    expect(login.sample).toEqual({ username: ADA.username, password: ADA.password });
    expect(await press(login, 'allow')).toMatchObject({ kind: 'login' });
    for (const username of [ADA.username, 'nobody@example.com'])
      expect(await press(login, 'sign-in', { username, password: '' })).toMatchObject({
        kind: 'login',
        username,
        problem: expect.stringContaining('wrong'),
      });
    expect(answerIn(await press(login, 'cancel')).error).toBe('access_denied');
    expect(await press(login, 'cancel')).toMatchObject({ kind: 'error' });
  });

  it('gives one code for a double click, and none after a denial or a long wait', async () => {
    const { start, logIn, press, wait } = signInWorld();
    const consent = await logIn(await start());
    const both = await Promise.all([press(consent, 'allow'), press(consent, 'allow')]);
    expect(both.map(({ kind }) => kind)).toEqual([undefined, 'error']);
    expect(answerIn(await press(await logIn(await start()), 'deny')).error).toBe('access_denied');
    const slow = await logIn(await start());
    wait(30 * 60);
    expect(answerIn(await press(slow, 'allow')).error_description).toContain('too long');
  });
});

describe('a step that is made to fail', () => {
  it.each(
    [
      ['consent-denied', 'access_denied'],
      ['wrong-state', 'The state is not'],
      ['wrong-nonce', 'The nonce'],
      ['code-expired', 'The code has expired'],
    ].flatMap((row) => [false, true].map((usesRelay) => [...row, usesRelay])),
  )('%s reaches the callback page as “%s” (relay: %s)', async (failure, words, usesRelay) => {
    const { state, signOn } = signInWorld({ signOn: { usesRelay } });
    state.failure = failure;
    const error = await signOn().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(BackendError);
    expect(error).toMatchObject({ status: 401, message: expect.stringContaining(words) });
  });

  it('provider-down stops both channels', async () => {
    const { service, state, start, go, finish, signOn } = signInWorld();
    const { refreshToken } = await signOn();
    state.failure = 'provider-down';
    await expect(finish(await go(await start()))).rejects.toThrow('temporarily_unavailable');
    await expect(service.refresh(refreshToken)).rejects.toThrow('The provider is down.');
  });
});

describe.each([
  ['the application', ({ service }) => service.issue(VISITOR)],
  ['the provider', ({ signOn }) => signOn()],
])('a token from %s', (_, signIn) => {
  const signedIn = async (failure) => {
    const environment = signInWorld();
    environment.state.failure = failure;
    return { ...environment, ...(await signIn(environment)) };
  };

  it('can be read with plain atob', async () => {
    const payload = atob((await signedIn()).jwtToken.split('.')[1]);
    expect(payload).toMatch(/^[ -=@-}]+$/);
    expect(JSON.parse(payload)).toMatchObject({ user_id: ADA.id, auth_profile: PROFILE_ID });
  });

  it('expires by the clock, and can be refreshed for three days', async () => {
    const { service, wait, jwtToken, refreshToken } = await signedIn();
    wait(7199);
    expect(await service.check(jwtToken)).toEqual(VALID);
    wait(1);
    expect(await service.check(jwtToken)).toEqual(refused('the token has expired'));
    const next = await service.refresh(refreshToken);
    expect(await service.check(next.jwtToken)).toEqual(VALID);
    wait(3 * 24 * 3600);
    await expect(service.refresh(next.refreshToken)).rejects.toMatchObject({ status: 401 });
  });

  it('can be made to expire, and be revoked', async () => {
    const { service, state, jwtToken, refreshToken } = await signedIn();
    const listener = vi.fn();
    service.subscribe(listener);
    service.expire(jwtToken);
    expect(await service.check(jwtToken)).toEqual(refused('the token has expired'));
    service.revoke(jwtToken);
    expect(listener).toHaveBeenCalledTimes(2);
    expect(await service.check(jwtToken)).toEqual(refused('the token was revoked'));
    expect(await service.inspect(jwtToken)).toMatchObject({
      user: ADA,
      isRevoked: true,
      expiresAt: state.now,
    });
    await expect(service.refresh(refreshToken)).rejects.toThrow('revoked');
  });

  it('is refused when it is altered, of the wrong kind, or its user has gone', async () => {
    const { service, state, jwtToken, refreshToken } = await signedIn();
    expect(await service.check(null)).toEqual({ status: 'none' });
    for (const token of [`${jwtToken}x`, refreshToken])
      expect(await service.check(token)).toEqual(
        refused('the token is not one of this application’s'),
      );
    await expect(service.refresh(jwtToken)).rejects.toMatchObject({ status: 401 });
    state.users = [];
    expect(await service.check(jwtToken)).toEqual(refused('its user has gone'));
  });

  it('has expired already under token-expired', async () => {
    const { service, jwtToken } = await signedIn('token-expired');
    expect(await service.check(jwtToken)).toEqual(refused('the token has expired'));
  });

  it('is not refreshed under refresh-refused, but is afterwards', async () => {
    const { service, state, refreshToken } = await signedIn('refresh-refused');
    await expect(service.refresh(refreshToken)).rejects.toThrow('made to fail');
    state.failure = undefined;
    expect(await service.refresh(refreshToken)).toMatchObject({ isValid: true });
  });
});

describe('the relay', () => {
  const through = (state) =>
    signInWorld().go({ url: RELAY_URL, form: { code: 'c', state: JSON.stringify(state) } });

  it('leads to a page with variables, and keeps its query', async () => {
    const { url } = await through({ redirect_uri: 'https://sample-app.example/orders/3?tab=a' });
    expect(url).toMatch('https://sample-app.example/orders/3?tab=a&code=c&state=');
  });

  it.each([
    'https://other.example/callback',
    'https://sample-app.example.other.example/callback',
    'https://sample-app.example@other.example/callback',
    'https://user@sample-app.example/callback',
    'http://sample-app.example/callback',
    'https://sample-app.example/unknown',
    'https://sample-app.example/orders/3/lines',
    `${CALLBACK}#part`,
    `blob:${CALLBACK}`,
    '/callback',
    RELAY_URL,
  ])('does not lead to %s', async (redirect_uri) => {
    expect((await through({ redirect_uri })).message).toContain('leads only to');
  });

  it.each(['text', {}, { redirect_uri: CALLBACK, response_mode: 'other' }])(
    'refuses the state %j',
    async (state) => {
      expect((await through(state)).message).toContain('needs a state');
    },
  );

  it('must be registered like any other address', async () => {
    const { state, go, start } = signInWorld({ signOn: { usesRelay: true } });
    state.app.clients[0].redirectUris = [CALLBACK];
    expect((await go(await start())).message).toContain(`${RELAY_URL} is not among`);
  });
});

it('tells its own addresses from others, and shows an error where it has no page', async () => {
  const { service } = signInWorld();
  const others = [RETURN_URL, CALLBACK, 'https://provider.example.org/', 'no address'];
  expect([...others, PROVIDER.token].filter((url) => service.isOwn(url))).toEqual([PROVIDER.token]);
  for (const url of [PROVIDER.token, 'no address'])
    expect(await service.visit({ url })).toMatchObject({ screen: { error: 'not_found' } });
});

it('signs in by password without crypto.subtle, and says why single sign-on cannot', async () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
  const { service, start } = signInWorld();
  const { jwtToken } = await service.refresh((await service.issue(VISITOR)).refreshToken);
  expect(await service.check(jwtToken)).toEqual(VALID);
  expect((await service.inspect(jwtToken)).claims.user_id).toBe(ADA.id);
  await expect(start()).rejects.toThrow('https or localhost');
});
