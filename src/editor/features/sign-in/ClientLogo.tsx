import type { ReactElement } from 'react';
import type { ClientBranding } from '../../../sample-app/sign-in/screens';
import './sign-in.css';

const MAX_CHARACTERS = 2;

const charactersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text.trim()), ({ segment }) => segment);

/** A short logo text, or else the name's first letter. A web address is never loaded, to stay offline. */
function textOf({ name, logo }: ClientBranding): string {
  const characters = charactersOf(logo);
  const fits = characters.length > 0 && characters.length <= MAX_CHARACTERS;
  return fits ? characters.join('') : (charactersOf(name)[0] ?? '');
}

export function ClientLogo({ client }: { readonly client: ClientBranding }): ReactElement {
  return (
    <span className="client-logo" aria-hidden>
      {client.logo.startsWith('data:image/') ? <img src={client.logo} alt="" /> : textOf(client)}
    </span>
  );
}
