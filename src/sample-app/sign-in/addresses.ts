// The addresses used in signing in. No real request is ever sent to them.
import { pageAt, pathOf } from '../addresses';
import { APP_ORIGIN, type Profile, type SampleApp } from '../sample-app';

export const ISSUER = 'https://provider.example';
const RELAY_ORIGIN = 'https://relay.example';
const HELPERS = `${APP_ORIGIN}/_sign-in/`;

export const PROVIDER = {
  discovery: `${ISSUER}/.well-known/openid-configuration`,
  authorization: `${ISSUER}/authorize`,
  dialogue: `${ISSUER}/sign-in`,
  par: `${ISSUER}/par`,
  token: `${ISSUER}/token`,
  userinfo: `${ISSUER}/userinfo`,
  introspection: `${ISSUER}/introspect`,
  revocation: `${ISSUER}/revoke`,
  jwks: `${ISSUER}/jwks`,
} as const;

export const RELAY_URL = `${RELAY_ORIGIN}/callback`;
/** Stands for the page that posts an authorization request as soon as it loads. */
export const POSTING_URL = `${HELPERS}post`;
export const SECOND_FACTOR_URL = `${HELPERS}second-factor`;
/** Leads back to the page that the visitor was on. */
export const RETURN_URL = `${APP_ORIGIN}/_return`;

export const parseUrl = (text: string): URL | undefined =>
  URL.canParse(text) ? new URL(text) : undefined;

export const endpointOf = ({ origin, pathname }: URL): string => origin + pathname;

export function isOwnAddress(text: string): boolean {
  const url = parseUrl(text);
  if (!url) return false;
  return [ISSUER, RELAY_ORIGIN].includes(url.origin) || endpointOf(url).startsWith(HELPERS);
}

export function callbackUrlOf(app: SampleApp, { singleSignOn }: Profile): string | undefined {
  const page = app.pages.find(({ id }) => id === singleSignOn?.callbackPageId);
  return page && APP_ORIGIN + pathOf(page);
}

/** What the profile's client must have among its redirect URIs. */
export const redirectUriOf = (app: SampleApp, profile: Profile): string | undefined =>
  profile.singleSignOn?.usesRelay ? RELAY_URL : callbackUrlOf(app, profile);

/** RFC 6749, 3.1.2: absolute, and without a fragment. */
export const isRedirectUri = (text: string): boolean =>
  /^https?:\/\/[^#]+$/i.test(text) && URL.canParse(text);

export function isPageOf(app: SampleApp, text: string): boolean {
  if (!isRedirectUri(text) || isOwnAddress(text)) return false;
  const url = new URL(text);
  if (url.origin !== APP_ORIGIN || url.username || url.password) return false;
  return pageAt(app, url.pathname) !== undefined;
}
