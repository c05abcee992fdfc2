import { expect, it } from 'vitest';
import { answerIn, signInWorld, VISITOR } from '../../../testing/sign-in';
import { RETURN_URL } from './service';

const BACK = { url: RETURN_URL };
const problem = (words) => ({ problem: expect.stringContaining(words) });

function setUp() {
  const environment = signInWorld({ profile: { hasSecondFactor: true } });
  const ask = () => {
    const { outcome, passed } = environment.service.askSecondFactor(VISITOR);
    return { ...outcome.screen, passed };
  };
  const verify = (screen, code) => environment.press(screen, 'verify', { code });
  return { ...environment, ask, verify, phone: () => environment.service.phone() };
}

it('stands between the password and consent', async () => {
  const { start, logIn, press, verify, phone, finish } = setUp();
  expect(phone()).toBeUndefined();
  const screen = await logIn(await start());
  expect(await press(screen, 'allow')).toMatchObject({ kind: 'second-factor' });
  const consent = await verify(screen, phone().authenticator.code);
  expect(await finish(await press(consent, 'allow'))).toMatchObject({ isValid: true });
});

it('takes the authenticator’s code once, and not when it is old', async () => {
  const { ask, verify, phone, wait } = setUp();
  const first = ask();
  const { code } = phone().authenticator;
  expect(await verify(first, code)).toEqual(BACK);
  expect(await first.passed).toBe(true);
  expect(phone().authenticator.isUsed).toBe(true);
  expect(await verify(ask(), code)).toMatchObject(problem('used before'));
  wait(30);
  const unused = phone().authenticator.code;
  wait(60);
  expect(await verify(ask(), unused)).toMatchObject(problem('wrong'));
  expect(await verify(ask(), phone().authenticator.code)).toEqual(BACK);
});

it('takes a recovery code once, and only the user’s own', async () => {
  const { service, ask, press, verify, phone } = setUp();
  const recovery = await press(ask(), 'use-recovery');
  const [code, ...others] = phone().recoveryCodes;
  expect(await verify(recovery, ` ${code.toUpperCase()} `)).toEqual(BACK);
  expect(phone().recoveryCodes).toEqual(others);
  expect(await verify(await press(ask(), 'use-recovery'), code)).toMatchObject({
    kind: 'recovery',
    ...problem('used before'),
  });
  const { screen } = service.askSecondFactor({ ...VISITOR, userId: 1 }).outcome;
  expect(await verify(await press(screen, 'use-recovery'), others[0])).toMatchObject(
    problem('wrong'),
  );
});

it('takes the newest text message once, for five minutes', async () => {
  const { ask, press, verify, phone, wait } = setUp();
  const screen = await press(await press(ask(), 'send-text'), 'send-text');
  const [newer, older] = phone().messages;
  expect(await verify(screen, older.code)).toMatchObject({
    hasSentText: true,
    ...problem('newer'),
  });
  expect(await verify(screen, newer.code)).toEqual(BACK);
  expect(await verify(ask(), newer.code)).toMatchObject(problem('used before'));
  const late = await press(ask(), 'send-text');
  wait(300);
  expect(await verify(late, phone().messages[0].code)).toMatchObject(problem('expired'));
});

it('ends the sign-in after five wrong tries of any kind', async () => {
  const { start, logIn, press, verify } = setUp();
  const screen = await logIn(await start());
  for (const code of ['', 'éééééé', '1']) await verify(screen, code);
  expect(await verify(await press(screen, 'use-recovery'), 'x')).toMatchObject(problem('1 try'));
  expect(answerIn(await verify(screen, 'x')).error).toBe('access_denied');
});

it('refuses a right code under second-factor-refused, and fails on a cancel', async () => {
  const { state, ask, press, verify, phone } = setUp();
  state.failure = 'second-factor-refused';
  const screen = ask();
  expect(await verify(screen, phone().authenticator.code)).toMatchObject(problem('made to fail'));
  expect(await press(screen, 'cancel')).toEqual(BACK);
  expect(await screen.passed).toBe(false);
});
