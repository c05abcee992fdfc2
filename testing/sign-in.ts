// A sign-in service in a world that a test can change, and a visitor who works its screens.
import { DEFAULT_APP } from '../src/sample-app/default-app';
import { answerTo } from '../src/sample-app/sign-in/screens';
import { RELAY_URL, SignInService } from '../src/sample-app/sign-in/service';

export const CALLBACK = 'https://sample-app.example/callback';
export const PROFILE_ID = DEFAULT_APP.profiles[0].id;
export const ADA = { id: 7, username: 'ada@example.com', password: 'pässword', name: 'Ada Ø?' };
export const VISITOR = { profileId: PROFILE_ID, userId: ADA.id };
export const SECRET = 'a secret: 100% +é';

/** `now` starts at the real time only for a test whose client library reads the real clock. */
export function signInWorld({ profile = {}, signOn = {}, now = Date.UTC(2030, 0, 1) } = {}) {
  const [first] = DEFAULT_APP.profiles;
  const client = { ...DEFAULT_APP.clients[0], secret: SECRET, redirectUris: [CALLBACK, RELAY_URL] };
  const state = {
    app: {
      ...DEFAULT_APP,
      profiles: [{ ...first, singleSignOn: { ...first.singleSignOn, ...signOn }, ...profile }],
      clients: [client, { ...client, id: 'public', secret: '' }],
    },
    users: [{ id: 1, username: 'nobody@example.com', password: null, name: 'Nobody' }, ADA],
    failure: undefined,
    now,
    log: [],
  };
  const service = new SignInService({
    app: () => state.app,
    users: async () => state.users,
    failure: () => state.failure,
    log: (text, detail) => state.log.push(`${text}\n${detail ?? ''}`),
    now: () => state.now,
  });

  /** Follows redirects as a browser does. Gives a screen, or the visit that leaves the service. */
  const go = async (visit) => {
    if (!service.isOwn(visit.url)) return visit;
    const outcome = await service.visit(visit);
    return outcome.kind === 'screen' ? outcome.screen : go(outcome.visit);
  };
  const press = (screen, choice, fields = {}) => go(answerTo(screen, { choice, ...fields }));
  const logIn = async (visit) =>
    press(await go(visit), 'sign-in', { username: ADA.username, password: ADA.password });
  const authorize = async (visit) => press(await logIn(visit), 'allow');
  const start = async () => ({ url: await service.start(PROFILE_ID) });
  const finish = (visit) => service.finish(PROFILE_ID, answerIn(visit));
  const signOnFully = async () => finish(await authorize(await start()));
  const wait = (seconds) => (state.now += seconds * 1000);
  return { state, service, go, press, logIn, authorize, start, finish, signOn: signOnFully, wait };
}

export const modeOf = ({ url, form }) =>
  form ? 'form_post' : new URL(url).hash ? 'fragment' : 'query';

export function answerIn({ url, form }) {
  const { hash, search } = new URL(url);
  return form ?? Object.fromEntries(new URLSearchParams(hash.slice(1) || search));
}
