import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { quote } from '../../../prefab/common/quoting';
import { omitting, replacing } from '../../../sample-app/edits';
import type { Client } from '../../../sample-app/sample-app';
import { isRedirectUri, ISSUER, PROVIDER, RELAY_URL } from '../../../sample-app/sign-in/addresses';
import { findClient } from '../../../sample-app/sign-in/clients';
import { wordsIn } from '../../../sample-app/sign-in/protocol';
import { Notice } from '../../../ui/Notice';
import { Field, Section } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { DraftInput, TagsInput, TextInput } from '../../widgets/inputs';
import { useStableIds } from '../../widgets/use-stable-ids';
import { ClientLogo } from '../sign-in/ClientLogo';
import '../sign-in/sign-in.css';
import { useAppEditing } from './app-edits';
import { newClient, withClientId } from './client-edits';

const ADDRESSES = { Issuer: ISSUER, Discovery: PROVIDER.discovery, Relay: RELAY_URL };

function ClientSection({ client }: { readonly client: Client }): ReactElement {
  const { app, change } = useAppEditing();
  const { clients = [] } = app;
  const title = client.name || client.id;
  const set = (changes: Partial<Client>, typedInto?: string): void =>
    change({ clients: replacing(clients, { ...client, ...changes }) }, typedInto);
  const textInput = (label: string, key: 'name' | 'secret' | 'logo'): ReactElement => (
    <TextInput
      label={label}
      value={client[key]}
      onChange={(text) => set({ [key]: text }, `${client.id} ${key}`)}
    />
  );
  const whyRefused = (id: string): string | undefined => {
    if (id === '') return 'A client needs an id.';
    return findClient(app, id) && 'Another client has this id.';
  };
  const invalidUri = client.redirectUris.find((uri) => !isRedirectUri(uri));
  const remove = (
    <IconButton
      icon={Trash2}
      label={`Remove ${title}`}
      onClick={() => change({ clients: omitting(clients, client.id) })}
    />
  );
  return (
    <Section title={title} action={remove}>
      <Field label="Client id">
        <DraftInput
          label="Client id"
          value={client.id}
          whyRefused={whyRefused}
          onCommit={(id) => change(withClientId(app, client.id, id))}
        />
      </Field>
      <Field
        label="Secret"
        note={client.secret === '' && 'Without a secret the client is public, and must use PKCE.'}
      >
        {textInput('Secret', 'secret')}
      </Field>
      <Field label="Name">{textInput('Name', 'name')}</Field>
      <Field label="Logo" note="Give a letter, an emoji, or a picture as a data:image/ address.">
        <div className="row">
          {textInput('Logo', 'logo')}
          <ClientLogo client={{ name: title, logo: client.logo }} />
        </div>
      </Field>
      <Field label="Redirect URIs">
        <TagsInput
          label="Redirect URIs"
          tags={client.redirectUris}
          onChange={(redirectUris) => set({ redirectUris })}
        />
      </Field>
      {invalidUri !== undefined && (
        <Notice tone="warning">
          The provider will refuse {quote(invalidUri)}. A redirect URI starts with https:// or
          http://, and has no fragment.
        </Notice>
      )}
      <Field label="Scopes">
        <TagsInput
          label="Scopes"
          tags={client.scopes}
          onChange={(scopes) => set({ scopes: wordsIn(scopes.join(' ')) })}
        />
      </Field>
    </Section>
  );
}

export function ClientsView(): ReactElement {
  const { app, change } = useAppEditing();
  const { clients = [] } = app;
  const keys = useStableIds(clients.map(({ id }) => id));
  return (
    <>
      <p className="hint">
        These are the applications that the simulated OpenID Connect provider knows. No request to
        it leaves the browser.
      </p>
      <div className="sign-in-settings">
        <Section title="The provider’s addresses">
          {Object.entries(ADDRESSES).map(([label, address]) => (
            <Field key={label} label={label}>
              <input className="input code" aria-label={label} value={address} readOnly />
            </Field>
          ))}
        </Section>
        {clients.map((client, index) => (
          <ClientSection key={keys[index]} client={client} />
        ))}
      </div>
      <button
        type="button"
        className="button quiet add"
        onClick={() => change({ clients: [...clients, newClient(app)] })}
      >
        <Plus /> Add a client
      </button>
    </>
  );
}
