import { ShieldCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { RecoveryScreen, SecondFactorScreen } from '../../../sample-app/sign-in/screens';
import { Entry, type QuestionProps, ScreenForm } from './ScreenForm';

type CodeScreen = SecondFactorScreen | RecoveryScreen;

const METHODS = {
  'use-authenticator': {
    label: 'Use the authenticator',
    lead: 'Enter the code that your authenticator shows.',
  },
  'use-recovery': { label: 'Use a recovery code', lead: 'Enter one of your recovery codes.' },
  'send-text': {
    label: 'Send a code to my phone',
    lead: 'Enter the code that was sent to your phone.',
  },
};

type Method = keyof typeof METHODS;

/** `send-text` also offers itself, since a text message can be sent again. */
const OTHER_METHODS: Record<Method, readonly Method[]> = {
  'use-authenticator': ['use-recovery', 'send-text'],
  'use-recovery': ['use-authenticator', 'send-text'],
  'send-text': ['use-recovery', 'send-text', 'use-authenticator'],
};

function methodOf(screen: CodeScreen): Method {
  if (screen.kind === 'recovery') return 'use-recovery';
  return screen.hasSentText ? 'send-text' : 'use-authenticator';
}

export function CodeForm({ screen, onAnswer }: QuestionProps<CodeScreen>): ReactElement {
  const [code, setCode] = useState('');
  const method = methodOf(screen);
  const answer: typeof onAnswer = (given) => {
    setCode('');
    onAnswer(given);
  };
  const footer = (
    <>
      <div className="provider-ways">
        {OTHER_METHODS[method].map((choice) => (
          <button key={choice} type="button" className="link" onClick={() => answer({ choice })}>
            {METHODS[choice].label}
          </button>
        ))}
      </div>
      <p className="hint">
        The simulated phone and the recovery codes are in the <strong>Sign-in</strong> tab of Play’s
        panel.
      </p>
    </>
  );
  return (
    <ScreenForm
      emblem={
        <span className="client-logo">
          <ShieldCheck />
        </span>
      }
      title="Confirm that it is you"
      lead={METHODS[method].lead}
      problem={screen.problem}
      submit="Verify"
      onSubmit={() => answer({ choice: 'verify', code })}
      onDecline={() => answer({ choice: 'cancel' })}
      footer={footer}
    >
      <Entry
        key={method}
        label={method === 'use-recovery' ? 'Recovery code' : 'Code'}
        inputMode={method === 'use-recovery' ? 'text' : 'numeric'}
        autoFocus
        value={code}
        onText={setCode}
      />
    </ScreenForm>
  );
}
