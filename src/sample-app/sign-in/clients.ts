// The provider's clients, and how they prove who they are (RFC 6749, 2.3).
import type { Client, Profile, SampleApp } from '../sample-app';
import { OAuthError, optional, wordsIn } from './protocol';

export const findClient = (app: SampleApp, id: string | undefined): Client | undefined =>
  app.clients?.find((client) => client.id === id);

export const scopesOf = ({ scopes }: Client): string[] => wordsIn(scopes.join(' '));

/** The profiles whose users can sign in to a client. The first is used, unless a request names another. */
export function profilesOf({ profiles }: SampleApp, client: Client): Profile[] {
  const naming = profiles.filter(({ singleSignOn }) => singleSignOn?.clientId === client.id);
  return naming.length > 0 ? naming : profiles.slice(0, 1);
}

const invalidClient = (message: string): OAuthError =>
  new OAuthError('invalid_client', message, 401);

function basicCredentials(header: string): { id: string; secret: string } {
  const decoded = (part: string): string => decodeURIComponent(part.replaceAll('+', ' '));
  try {
    const [id = '', ...rest] = atob(header.replace(/^Basic +/i, '')).split(':');
    return { id: decoded(id), secret: decoded(rest.join(':')) };
  } catch {
    throw invalidClient('The Authorization header does not hold Basic credentials.');
  }
}

export function authenticate(
  app: SampleApp,
  header: string | undefined,
  form: URLSearchParams,
): Client {
  const posted = { id: optional(form, 'client_id'), secret: optional(form, 'client_secret') };
  if (header && posted.secret !== undefined)
    throw new OAuthError('invalid_request', 'The client authenticates in two ways at once.');
  const { id, secret = '' } = header ? basicCredentials(header) : posted;
  if (id === undefined) throw invalidClient('The request does not say which client sends it.');
  if (posted.id !== undefined && posted.id !== id)
    throw invalidClient('The client_id is not that of the Authorization header.');
  const client = findClient(app, id);
  if (!client) throw invalidClient(`The provider has no client “${id}”.`);
  if (secret !== client.secret) throw invalidClient(`The secret of the client “${id}” is wrong.`);
  return client;
}
