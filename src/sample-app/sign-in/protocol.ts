// What every endpoint shares: parameters, errors, lifetimes, and the ways to send an answer.
import { z } from 'zod';
import { type JsonObject, jsonObjectSchema } from '../../prefab/common/json';
import type { Outcome } from './environment';

const MINUTE = 60;

/** In seconds. */
export const LIFETIMES = {
  pushedRequest: MINUTE,
  code: MINUTE,
  textCode: 5 * MINUTE,
  signingIn: 30 * MINUTE,
  idToken: 60 * MINUTE,
  accessToken: 120 * MINUTE,
  refreshToken: 3 * 24 * 60 * MINUTE,
} as const;

export const expiryOf = (what: keyof typeof LIFETIMES, now: number): number =>
  now + LIFETIMES[what] * 1000;

export const inSeconds = (time: number): number => Math.floor(time / 1000);

export class OAuthError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }

  /** RFC 6749, 5.2 allows only printable ASCII in a description, without `"` and `\`. */
  get fields(): Record<string, string> {
    const description = this.message.replace(/[“”’"]/g, "'").replace(/[^ -[\]-~]/g, '?');
    return { error: this.code, error_description: description };
  }
}

export const providerDown = (): OAuthError =>
  new OAuthError('temporarily_unavailable', 'The provider is down.', 503);

/** RFC 6749, 3.1: an empty parameter counts as absent, and none may come twice. */
export function optional(parameters: URLSearchParams, name: string): string | undefined {
  const [value, ...others] = parameters.getAll(name);
  if (others.length > 0)
    throw new OAuthError('invalid_request', `The parameter ${name} is given more than once.`);
  return value || undefined;
}

export function required(parameters: URLSearchParams, name: string): string {
  const value = optional(parameters, name);
  if (value === undefined)
    throw new OAuthError('invalid_request', `The parameter ${name} is missing.`);
  return value;
}

export const wordsIn = (text: string): string[] => [...new Set(text.split(/\s+/).filter(Boolean))];

export function jsonObjectIn(text: string): JsonObject | undefined {
  try {
    return jsonObjectSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** For the log: a line for each parameter. */
export const listed = (parameters: URLSearchParams): string =>
  Array.from(
    parameters,
    ([name, value]) => `${name}: ${name === 'client_secret' ? '(hidden)' : value}`,
  ).join('\n');

export const responseModeSchema = z.enum(['query', 'fragment', 'form_post']);

export type ResponseMode = z.infer<typeof responseModeSchema>;

export function deliver(address: string, mode: ResponseMode, answer: URLSearchParams): Outcome {
  if (mode === 'form_post')
    return { kind: 'redirect', visit: { url: address, form: Object.fromEntries(answer) } };
  const url = new URL(address);
  if (mode === 'fragment') url.hash = answer.toString();
  else for (const [name, value] of answer) url.searchParams.set(name, value);
  return { kind: 'redirect', visit: { url: url.href } };
}

/** Header names are in lower case. */
export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export interface HttpResponse {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export const FORM_TYPE = 'application/x-www-form-urlencoded';
