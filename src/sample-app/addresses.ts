// The addresses of the sample app's pages, and the variables in them.
import type { AppPage, SampleApp } from './sample-app';

const PATH_VARIABLE = /(?<=\/):(\w+)/g;

/** Replaces lone surrogates, which cannot be encoded in an address. */
export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\uFFFD');

function partsOf({ url }: AppPage): [path: string, query: URLSearchParams] {
  const [path = '', ...query] = url.split('?');
  return [path.startsWith('/') ? path : `/${path}`, new URLSearchParams(query.join('?'))];
}

export const pathOf = (page: AppPage): string => partsOf(page)[0];

export const pathVariablesIn = (address: string): string[] =>
  Array.from(address.replace(/[?#].*/, '').matchAll(PATH_VARIABLE), ([, name = '']) => name);

export function variablesOf(page: AppPage): string[] {
  const [path, query] = partsOf(page);
  return [...new Set([...pathVariablesIn(path), ...query.keys()])];
}

/** A variable without a value stays in the path as it is written. */
export const withPathValues = (
  address: string,
  valueOf: (name: string) => string | undefined,
): string =>
  address.replace(
    PATH_VARIABLE,
    (whole, name: string) => encodeURIComponent(wellFormed(valueOf(name) ?? '')) || whole,
  );

/** Values without a variable in the page's path go in the query. */
export function addressOf(page: AppPage, values: ReadonlyMap<string, string> = new Map()): string {
  const [path, defaults] = partsOf(page);
  const inPath = pathVariablesIn(path);
  const query = new URLSearchParams(
    [...new Map([...defaults, ...values])].filter(
      ([name, value]) => value !== '' && !inPath.includes(name),
    ),
  ).toString();
  return withPathValues(path, (name) => values.get(name)) + (query && `?${query}`);
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const stepsOf = (path: string): string[] => path.split('/').filter(Boolean).map(decoded);

export interface PageMatch {
  readonly page: AppPage;
  /** The values of the variables in the page's path. */
  readonly values: Readonly<Record<string, string>>;
}

export function matchOf(page: AppPage, pathname: string): PageMatch | undefined {
  const [pattern, steps] = [stepsOf(pathOf(page)), stepsOf(pathname)];
  const fits =
    pattern.length === steps.length &&
    pattern.every((each, index) => each.startsWith(':') || each === steps[index]);
  const values = pattern.flatMap((each, index) =>
    each.startsWith(':') ? [[each.slice(1), steps[index] ?? ''] as const] : [],
  );
  return fits ? { page, values: Object.fromEntries(values) } : undefined;
}

/** Prefers the page with the fewest variables, so `/orders/new` wins over `/orders/:id`. */
export const pageAt = ({ pages }: SampleApp, pathname: string): PageMatch | undefined =>
  pages
    .flatMap((page) => matchOf(page, pathname) ?? [])
    .sort((a, b) => Object.keys(a.values).length - Object.keys(b.values).length)[0];

/** The variable that names a page's record: `id`, or else the last in its path. */
export const recordVariableOf = (page: AppPage): string | undefined =>
  variablesOf(page).includes('id') ? 'id' : pathVariablesIn(page.url).at(-1);
