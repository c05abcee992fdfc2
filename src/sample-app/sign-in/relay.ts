// For a provider that refuses the real redirect URI: receives its answer, and forwards that to a page.
import { z } from 'zod';
import { isPageOf } from './addresses';
import {
  deliver,
  jsonObjectIn,
  listed,
  OAuthError,
  required,
  responseModeSchema,
} from './protocol';
import type { Outcome, SignInEnvironment } from './environment';

const stateSchema = z.object({
  redirect_uri: z.string(),
  response_mode: responseModeSchema.default('query'),
});

export function relay(environment: SignInEnvironment, answer: URLSearchParams): Outcome {
  const { data: state } = stateSchema.safeParse(jsonObjectIn(required(answer, 'state')));
  if (!state)
    throw new OAuthError(
      'invalid_request',
      'The relay needs a state that is JSON with a redirect_uri. Its response_mode, if any, must be query, fragment or form_post.',
    );
  if (!isPageOf(environment.app(), state.redirect_uri))
    throw new OAuthError(
      'invalid_request',
      `The relay leads only to the sample app’s pages, and ${state.redirect_uri} is not one of them.`,
    );
  environment.log(
    'The relay passes the answer on.',
    `to: ${state.redirect_uri}\nby: ${state.response_mode}\n${listed(answer)}`,
  );
  return deliver(state.redirect_uri, state.response_mode, answer);
}
