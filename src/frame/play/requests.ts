// Asking the editor, which holds the records.
import { type Json, jsonSchema } from '../../prefab/common/json';
import { tellEditor } from '../common/editor-port';
import type { Answer, PlayRequest } from '../messages/play-messages';

import { after, because, currentCause } from './causes';
import { withShortAddresses } from './file-addresses';
import { currentTokens } from './visitor-tokens';

export interface Outcome {
  readonly data?: Json;
  readonly error?: Error;
}

const waiting = new Map<number, (answer: Answer) => void>();
let lastTicket = 0;

/** What components hand over may hold dates, functions and `undefined`. */
export const asJson = (value: unknown): Json =>
  jsonSchema.parse(JSON.parse(JSON.stringify(value ?? null)));

/** In the shape of a GraphQL client's errors, which components take apart. */
function errorFrom({ message, status }: NonNullable<Answer['error']>): Error {
  const errors = [
    {
      message,
      extensions: { statusCode: status, error: status === 401 ? 'Unauthorized' : 'Error' },
    },
  ];
  return Object.assign(new Error(message), { errors, graphQLErrors: errors });
}

export function ask(request: PlayRequest, onOutcome: (outcome: Outcome) => void): void {
  const ticket = ++lastTicket;
  const cause = currentCause();
  waiting.set(ticket, ({ data, error }) =>
    because(request.kind === 'action' ? after(cause) : cause, () =>
      onOutcome(error ? { error: errorFrom(error) } : { data: withShortAddresses(data) }),
    ),
  );
  // After the triggers that were fired before it, which are also deferred.
  setTimeout(() =>
    tellEditor({ type: 'ask', ticket, request, tokens: currentTokens(), depth: cause?.depth ?? 0 }),
  );
}

export function receive(answer: Answer): void {
  const handle = waiting.get(answer.ticket);
  waiting.delete(answer.ticket);
  handle?.(answer);
}
