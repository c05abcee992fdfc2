// The page as a played prefab sees it: nothing leads away from it, and its token is watched.
import { tellEditor } from '../common/editor-port';
import { boundTo } from './bound';
import { note } from './causes';

export const TOKEN_KEY = 'TOKEN';

export function navigate(url: unknown): void {
  note(
    'navigation',
    `Goes to ${typeof url === 'string' ? url : JSON.stringify(url)}`,
    'Navigation is not followed.',
  );
}

const reload = (): void => note('navigation', 'Reloads the page', 'Navigation is not followed.');

export const HISTORY = {
  push: navigate,
  replace: navigate,
  go: reload,
  goBack: () => navigate('the page before'),
};

const LOCATION = {
  origin: 'https://sample-app.example',
  pathname: '/',
  search: '',
  hash: '',
  get href(): string {
    return `${this.origin}/`;
  },
  set href(url: string) {
    navigate(url);
  },
  assign: navigate,
  replace: navigate,
  reload,
};

const OWN: Record<string | symbol, unknown> = {
  location: LOCATION,
  parent: { location: LOCATION },
  open: navigate,
  refetchPageVariable: () => note('notice', 'Page variables are not simulated.'),
};

/** The real `location` cannot be replaced, so the set's code gets a `window` of its own. */
const WINDOW = new Proxy(OWN, {
  get: (_, key) => boundTo(window, OWN[key] ?? Reflect.get(window, key)),
  set(_, key, value: unknown) {
    if (key === 'location') navigate(value);
    return key === 'location' || Reflect.set(window, key, value);
  },
  has: (_, key) => key in window,
});

export const PAGE_GLOBALS = { window: WINDOW, location: LOCATION };

let toldToken: string | null = null;

/** Components keep the token themselves, so it is looked at after each thing that they do. */
export function currentToken(): string | null {
  const token = localStorage.getItem(TOKEN_KEY);
  if (token !== toldToken) tellEditor({ type: 'tokenChanged', token });
  toldToken = token;
  return token;
}

export function prepareBrowser(token: string | null): void {
  toldToken = token;
  if (token !== null) localStorage.setItem(TOKEN_KEY, token);
  Object.assign(history, HISTORY);
  addEventListener(
    'click',
    (event) => {
      const href =
        event.target instanceof Element && event.target.closest('a[href]')?.getAttribute('href');
      if (typeof href !== 'string') return;
      event.preventDefault();
      if (href) navigate(href);
    },
    true,
  );
  addEventListener('submit', (event) => event.preventDefault());
}
