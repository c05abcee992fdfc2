import { ShieldCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { RecoveryScreen, SecondFactorScreen } from '../../../sample-app/sign-in/screens';
import { Entry, type QuestionProps, ScreenForm } from './ScreenForm';

type CodeScreen = SecondFactorScreen | RecoveryScreen;

const WAYS = {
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

type Way = keyof typeof WAYS;

/** A text message can be sent again, so that way stays on offer. */
const OTHER_WAYS: Record<Way, readonly Way[]> = {
  'use-authenticator': ['use-recovery', 'send-text'],
  'use-recovery': ['use-authenticator', 'send-text'],
  'send-text': ['use-recovery', 'send-text', 'use-authenticator'],
};

function wayOf(screen: CodeScreen): Way {
  if (screen.kind === 'recovery') return 'use-recovery';
  return screen.hasSentText ? 'send-text' : 'use-authenticator';
}

export function CodeForm({ screen, onAnswer }: QuestionProps<CodeScreen>): ReactElement {
  const [code, setCode] = useState('');
  const way = wayOf(screen);
  const answer: typeof onAnswer = (given) => {
    setCode('');
    onAnswer(given);
  };
  const footer = (
    <>
      <div className="provider-ways">
        {OTHER_WAYS[way].map((choice) => (
          <button key={choice} type="button" className="link" onClick={() => answer({ choice })}>
            {WAYS[choice].label}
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
      lead={WAYS[way].lead}
      problem={screen.problem}
      submit="Verify"
      onSubmit={() => answer({ choice: 'verify', code })}
      onDecline={() => answer({ choice: 'cancel' })}
      footer={footer}
    >
      <Entry
        key={way}
        label={way === 'use-recovery' ? 'Recovery code' : 'Code'}
        inputMode={way === 'use-recovery' ? 'text' : 'numeric'}
        autoFocus
        value={code}
        onText={setCode}
      />
    </ScreenForm>
  );
}
