import { replacing } from '../../../sample-app/edits';
import type { Profile, SampleApp } from '../../../sample-app/sample-app';
import { callbackUrlOf, isRedirectUri, redirectUriOf } from '../../../sample-app/sign-in/addresses';
import { findClient, scopesOf } from '../../../sample-app/sign-in/clients';
import { newClient } from './client-edits';

export interface SignOnProblem {
  readonly text: string;
  readonly fix?: { readonly label: string; readonly changes: Partial<SampleApp> };
}

/** The first thing that would stop a profile's single sign-on. */
export function signOnProblem(app: SampleApp, profile: Profile): SignOnProblem | undefined {
  const { singleSignOn } = profile;
  if (!singleSignOn) return undefined;
  const { clients = [], profiles } = app;
  const callback = callbackUrlOf(app, profile);
  const uri = redirectUriOf(app, profile);
  if (callback === undefined || uri === undefined)
    return { text: 'Choose the page that gets the provider’s answer.' };
  if (!isRedirectUri(callback) || callback.includes('/:'))
    return { text: 'The callback page needs a plain path, without a variable or a fragment.' };
  const client = findClient(app, singleSignOn.clientId);
  if (!client) {
    const added = newClient(app, [uri]);
    const using = { ...profile, singleSignOn: { ...singleSignOn, clientId: added.id } };
    const changes = { clients: [...clients, added], profiles: replacing(profiles, using) };
    return {
      text: 'Single sign-on needs a client that the provider knows.',
      fix: { label: 'Add a client', changes },
    };
  }
  const clientFix = (label: string, changes: Partial<typeof client>): SignOnProblem['fix'] => ({
    label,
    changes: { clients: replacing(clients, { ...client, ...changes }) },
  });
  if (!client.redirectUris.includes(uri))
    return {
      text: `${uri} is not among the client’s redirect URIs, so the provider will refuse it.`,
      fix: clientFix('Add the address', { redirectUris: [...client.redirectUris, uri] }),
    };
  if (!scopesOf(client).includes('openid'))
    return {
      text: 'The client lacks the scope openid, so the provider will give no ID token.',
      fix: clientFix('Add the scope', { scopes: ['openid', ...client.scopes] }),
    };
  return undefined;
}
