// The browser as a prefab sees it in Play: it is at an address of the sample app, and can reach the provider.
import { useMemo } from 'react';
import { z } from 'zod';
import { boundTo } from './bound';
import { goTo, HISTORY, reload, replaceWith } from './navigation';
import { usePage } from './page-store';
import { refetchPageRecord } from './PlayedPage';
import { ask } from './requests';

const here = (): URL => new URL(usePage.getState().url);

const LOCATION = { assign: goTo, replace: replaceWith, reload, toString: () => here().href };

for (const part of [
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const)
  Object.defineProperty(LOCATION, part, {
    enumerable: true,
    get: () => here()[part],
    set: (value: unknown) =>
      goTo(part === 'href' ? value : Object.assign(here(), { [part]: value })),
  });

const OWN: Record<string | symbol, unknown> = {
  location: LOCATION,
  parent: { location: LOCATION },
  open: goTo,
  refetchPageVariable: refetchPageRecord,
};

/** The real `location` cannot be replaced, so the set's code gets a `window` of its own. */
const WINDOW = new Proxy(OWN, {
  get: (_, key) => boundTo(window, OWN[key] ?? Reflect.get(window, key)),
  set(_, key, value: unknown) {
    if (key === 'location') goTo(value);
    return key === 'location' || Reflect.set(window, key, value);
  },
  has: (_, key) => key in window,
});

export const PAGE_GLOBALS = { window: WINDOW, location: LOCATION };

function useLocation(): object {
  const url = usePage((page) => page.url);
  return useMemo(() => {
    const { pathname, search, hash } = new URL(url);
    return { pathname, search, hash };
  }, [url]);
}

const useParams = (): object => usePage((page) => page.parameters);

export const ROUTER_HOOKS = {
  useHistory: () => HISTORY,
  useLocation,
  useParams,
  useRouter: () => ({ history: HISTORY, location: useLocation(), match: { params: useParams() } }),
};

const responseSchema = z.object({
  status: z.number(),
  headers: z.record(z.string(), z.string()),
  body: z.string(),
});

/** Requests to the provider are answered by the editor, and never reach the network. */
export function connectProvider(origin: string): void {
  const realFetch = window.fetch.bind(window);
  window.fetch = async (resource, settings) => {
    const url = resource instanceof Request ? resource.url : String(resource);
    if (!url.startsWith(`${origin}/`)) return realFetch(resource, settings);
    const request = new Request(resource, settings);
    const sent = {
      method: request.method,
      url,
      headers: Object.fromEntries(request.headers),
      body: await request.text(),
    };
    const { status, headers, body } = responseSchema.parse(
      await new Promise((resolve, reject) =>
        ask({ kind: 'http', ...sent }, ({ data, error }) =>
          error ? reject(error) : resolve(data),
        ),
      ),
    );
    return new Response(body || null, { status, headers });
  };
}
