import type { ReactElement } from 'react';
import type { ClientLook } from '../../../sample-app/sign-in/screens';
import './sign-in.css';

const MOST_LETTERS = 2;

const lettersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text.trim()), ({ segment }) => segment);

/** Any other address could reach the network, so the name's first letter stands in for it. */
function textOf({ name, logo }: ClientLook): string {
  const letters = lettersOf(logo);
  const fits = letters.length > 0 && letters.length <= MOST_LETTERS;
  return fits ? letters.join('') : (lettersOf(name)[0] ?? '');
}

export function ClientLogo({ client }: { readonly client: ClientLook }): ReactElement {
  return (
    <span className="client-logo" aria-hidden>
      {client.logo.startsWith('data:image/') ? <img src={client.logo} alt="" /> : textOf(client)}
    </span>
  );
}
