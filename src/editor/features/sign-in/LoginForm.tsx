import { type ReactElement, useState } from 'react';
import type { LoginScreen } from '../../../sample-app/sign-in/screens';
import { ClientLogo } from './ClientLogo';
import { Entry, type QuestionProps, ScreenForm } from './ScreenForm';

export function LoginForm({ screen, onAnswer }: QuestionProps<LoginScreen>): ReactElement {
  const { client, problem, sample } = screen;
  const [typed, setTyped] = useState({ username: screen.username, password: '' });
  const hint = sample ? (
    <p className="hint">
      Try <span className="code">{sample.username}</span> with the password{' '}
      <span className="code">{sample.password}</span>.{' '}
      <button type="button" className="link" onClick={() => setTyped(sample)}>
        Fill them in
      </button>
    </p>
  ) : (
    <p className="hint">No user has a password. Give one a password in the sample app’s records.</p>
  );
  return (
    <ScreenForm
      emblem={<ClientLogo client={client} />}
      title="Sign in"
      lead={`You will continue to ${client.name}.`}
      problem={problem}
      submit="Sign in"
      onSubmit={() => onAnswer({ choice: 'sign-in', ...typed })}
      onDecline={() => onAnswer({ choice: 'cancel' })}
      footer={hint}
    >
      <Entry
        label="User name"
        autoFocus
        value={typed.username}
        onText={(username) => setTyped({ ...typed, username })}
      />
      <Entry
        label="Password"
        type="password"
        // Keeps the browser from filling in a real password.
        autoComplete="new-password"
        value={typed.password}
        onText={(password) => setTyped({ ...typed, password })}
      />
    </ScreenForm>
  );
}
