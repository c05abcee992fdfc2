import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ConsentScreen } from '../../../sample-app/sign-in/screens';
import { ClientLogo } from './ClientLogo';
import { type QuestionProps, ScreenForm } from './ScreenForm';

const SCOPES = new Map([
  ['openid', 'Know who you are'],
  ['profile', 'See your name and user name'],
  ['email', 'See your email address'],
  ['offline_access', 'Keep you signed in'],
]);

export function ConsentForm({ screen, onAnswer }: QuestionProps<ConsentScreen>): ReactElement {
  const { client, username, scopes } = screen;
  return (
    <ScreenForm
      emblem={<ClientLogo client={client} />}
      title={`${client.name} asks for access`}
      lead={`You are signed in as ${username}.`}
      submit="Allow"
      decline="Deny"
      onSubmit={() => onAnswer({ choice: 'allow' })}
      onDecline={() => onAnswer({ choice: 'deny' })}
    >
      <ul className="provider-scopes" aria-label="What it may do">
        {scopes.map((scope) => (
          <li key={scope} className="row">
            <Check /> {SCOPES.get(scope) ?? `Use the scope “${scope}”`}
          </li>
        ))}
      </ul>
    </ScreenForm>
  );
}
