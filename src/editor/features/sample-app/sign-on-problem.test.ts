import { expect, it } from 'vitest';
import { signInWorld } from '../../../../testing/sign-in';
import { DEFAULT_APP } from '../../../sample-app/default-app';
import { withClientId } from './client-edits';
import { signOnProblem } from './sign-on-problem';

const problemIn = (app) => signOnProblem(app, app.profiles[0]);

it('finds none in the default app, also after its client gets another id', () => {
  expect(problemIn(DEFAULT_APP)).toBeUndefined();
  const renamed = { ...DEFAULT_APP, ...withClientId(DEFAULT_APP, 'sample-app', 'shop') };
  expect([renamed.clients[0].id, problemIn(renamed)]).toEqual(['shop', undefined]);
});

it.each([
  ['Add the address', DEFAULT_APP.clients],
  ['Add the scope', [{ ...signInWorld().state.app.clients[0], scopes: [] }]],
  ['Add a client', undefined],
])('offers “%s”, after which signing in works', async (label, clients) => {
  const { state, signOn } = signInWorld({ signOn: { usesRelay: true } });
  state.app.clients = clients;
  const { fix } = problemIn(state.app);
  expect(fix.label).toBe(label);
  Object.assign(state.app, fix.changes);
  expect(problemIn(state.app)).toBeUndefined();
  expect(await signOn()).toMatchObject({ isValid: true });
});

it.each([
  ['gone', 'Choose the page'],
  [DEFAULT_APP.pages.find(({ name }) => name === 'Order').id, 'plain path'],
])('asks for another callback page than %s', (callbackPageId, words) => {
  expect(problemIn(signInWorld({ signOn: { callbackPageId } }).state.app).text).toContain(words);
});
