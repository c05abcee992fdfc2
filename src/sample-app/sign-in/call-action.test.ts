import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { PROFILE_ID, signInWorld } from '../../../testing/sign-in';
import { Database } from '../backend/database';
import { usersOf } from '../backend/users';
import { signInActions } from '../sign-in-actions';
import { whyNotAdmitted } from './access';
import { callAction } from './call-action';

const engine = await initSqlJs();
const SAM = { name: 'sam.alder@example.com', secret: 'password' };

function application(profile) {
  const { state, service, wait } = signInWorld({ profile });
  const [first] = state.app.profiles;
  const variables = [
    { id: 'name', name: 'name', propertyId: first.usernameProperty },
    { id: 'secret', name: 'secret', propertyId: first.passwordProperty },
  ];
  const actions = [
    { id: 'login', template: 'login', profileId: first.id, variables },
    { id: 'public' },
    { id: 'private', isPrivate: true },
    { id: 'optional', isPrivate: true, isSignInOptional: true },
    ...signInActions(state.app).map((each) => ({ ...each, id: each.template })),
  ].map((each) => ({ name: each.id, template: 'empty', result: 'ran', variables: [], ...each }));
  const app = { ...state.app, actions };
  const database = new Database(engine, app);
  state.users = usersOf(database, first);
  const call = (id, { jwtToken = null, refreshToken = null, input = {}, confirm } = {}) =>
    callAction(
      {
        app,
        service,
        token: jwtToken,
        refreshToken,
        parameters: {},
        wiring: { actions: [], variables: [] },
        inDatabase: async (work) => work(database),
        confirm,
      },
      id,
      input,
    );
  const outcomes = (signedIn) =>
    Promise.all(
      ['public', 'private', 'optional'].map((id) =>
        call(id, signedIn).catch(({ message }) => message.replace(/.*, and /, '')),
      ),
    );
  return { call, outcomes, wait, state };
}

it('requires a token or takes one optionally, and refuses a bad one either way', async () => {
  const { call, outcomes, wait, state } = application();
  const refused = (reason) => ['ran', reason, reason];
  expect(await outcomes()).toEqual(['ran', 'nobody is signed in.', 'ran']);
  const first = await call('login', { input: SAM });
  expect(await outcomes(first)).toEqual(['ran', 'ran', 'ran']);

  const [header, payload, signature] = first.jwtToken.split('.');
  const other = btoa(atob(payload).replace('"user_id":1', '"user_id":2')).replace(/=+$/, '');
  expect(await outcomes({ jwtToken: [header, other, signature].join('.') })).toEqual(
    refused('the token is not one of this application’s.'),
  );
  wait(3 * 3600);
  expect(await outcomes(first)).toEqual(refused('the token has expired.'));

  const second = await call('refresh-token', first);
  expect(await outcomes(second)).toEqual(['ran', 'ran', 'ran']);
  await call('sign-out', second);
  expect(await outcomes(second)).toEqual(refused('the token was revoked.'));

  const third = await call('login', { input: SAM });
  state.users = [];
  expect(await outcomes(third)).toEqual(refused('its user has gone.'));
});

it('gives no token for a password alone, where the profile asks for a second factor', async () => {
  const { call } = application({ hasSecondFactor: true });
  await expect(call('login', { input: SAM, confirm: async () => false })).rejects.toThrow(
    'second factor',
  );
  expect(await call('login', { input: SAM, confirm: async () => true })).toMatchObject({
    isValid: true,
  });
});

it('keeps a page from a visitor of another profile', () => {
  const check = { status: 'valid', profileId: 'other', userId: 1 };
  expect(whyNotAdmitted(check, { profileId: PROFILE_ID })).toBe('the token is for another profile');
});
