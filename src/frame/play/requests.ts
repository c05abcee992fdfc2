// Sends requests to the editor, which holds the records.
import { type Json, jsonSchema } from '../../prefab/common/json';
import { tellEditor } from '../common/editor-port';
import type { Answer, Ask, PlayRequest } from '../messages/play-messages';

import { nextCause, runWithCause, currentCause } from './causes';
import { withShortAddresses } from './file-addresses';
import { usePage } from './page-store';
import { currentTokens } from './visitor-tokens';

export interface Outcome {
  readonly data?: Json;
  readonly error?: Error;
}

const waiting = new Map<number, (answer: Answer) => void>();
const unsent: Omit<Ask, 'tokens'>[] = [];
let lastTicket = 0;

/** Converts a value from a component to JSON, since it may hold dates, functions and `undefined`. */
export const asJson = (value: unknown): Json =>
  jsonSchema.parse(JSON.parse(JSON.stringify(value ?? null)));

/** An error in the shape that a GraphQL client gives, since components read its fields. */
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
    runWithCause(request.kind === 'action' ? nextCause(cause) : cause, () =>
      onOutcome(error ? { error: errorFrom(error) } : { data: withShortAddresses(data) }),
    ),
  );
  unsent.push({
    type: 'ask',
    ticket,
    visit: usePage.getState().visit,
    request,
    depth: cause?.depth ?? 0,
  });
  // Send the request after the triggers that were fired before it, which are deferred too.
  setTimeout(() => sendQueuedRequests(ticket));
}

/** Sends the queued requests up to a ticket. Without one it sends all, as is needed before leaving a page. */
export function sendQueuedRequests(upTo = lastTicket): void {
  const due = unsent.splice(0, unsent.findLastIndex(({ ticket }) => ticket <= upTo) + 1);
  for (const each of due) tellEditor({ ...each, tokens: currentTokens() });
}

export function receive(answer: Answer): void {
  const handle = waiting.get(answer.ticket);
  waiting.delete(answer.ticket);
  handle?.(answer);
}
