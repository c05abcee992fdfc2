import { uniqueName } from '../../../prefab/common/names';
import type { Client, SampleApp } from '../../../sample-app/sample-app';
import { randomSecret } from '../../../sample-app/sign-in/secrets';

export const newClient = ({ clients = [] }: SampleApp, redirectUris: string[] = []): Client => ({
  id: uniqueName(
    'new-client',
    clients.map(({ id }) => id),
    '-',
  ),
  name: 'New client',
  secret: randomSecret(8),
  logo: '',
  redirectUris,
  scopes: ['openid', 'profile', 'email'],
});

/** Changes a client's id, also in the profiles that use the client. */
export const withClientId = (
  { clients = [], profiles }: SampleApp,
  from: string,
  to: string,
): Partial<SampleApp> => ({
  clients: clients.map((client) => (client.id === from ? { ...client, id: to } : client)),
  profiles: profiles.map((profile) =>
    profile.singleSignOn?.clientId === from
      ? { ...profile, singleSignOn: { ...profile.singleSignOn, clientId: to } }
      : profile,
  ),
});
