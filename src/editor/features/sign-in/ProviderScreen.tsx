import { CircleAlert, FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { RETURN_URL } from '../../../sample-app/sign-in/addresses';
import { type Answer, answerTo, type Screen } from '../../../sample-app/sign-in/screens';
import type { Visit } from '../../../sample-app/sign-in/environment';
import { CodeForm } from './CodeForm';
import { ConsentForm } from './ConsentForm';
import { LoginForm } from './LoginForm';
import { ScreenForm } from './ScreenForm';
import './sign-in.css';

interface ProviderScreenProps {
  readonly screen: Screen;
  readonly onVisit: (visit: Visit) => void;
}

function Content({ screen, onVisit }: ProviderScreenProps): ReactElement {
  if (screen.kind === 'error')
    return (
      <ScreenForm
        emblem={
          <span className="client-logo failed">
            <CircleAlert />
          </span>
        }
        title="Signing in cannot go on"
        lead={`The error is ${screen.error}.`}
        problem={screen.message}
        submit="Back to the application"
        onSubmit={() => onVisit({ url: RETURN_URL })}
      />
    );
  const onAnswer = (answer: Answer): void => onVisit(answerTo(screen, answer));
  switch (screen.kind) {
    case 'login':
      return <LoginForm key={screen.action} screen={screen} onAnswer={onAnswer} />;
    case 'consent':
      return <ConsentForm screen={screen} onAnswer={onAnswer} />;
    default:
      return <CodeForm key={screen.action} screen={screen} onAnswer={onAnswer} />;
  }
}

/** A page of the simulated provider, or of the application's own second factor. */
export function ProviderScreen(props: ProviderScreenProps): ReactElement {
  return (
    <section className="provider-screen" aria-label="Simulated sign-in">
      <div className="provider-card">
        <p className="provider-banner">
          <FlaskConical /> This is a simulation. Nothing leaves your browser.
        </p>
        <Content {...props} />
      </div>
    </section>
  );
}
