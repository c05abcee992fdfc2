import type { ReactElement } from 'react';
import type { Phone } from '../../../sample-app/sign-in/second-factors';
import type { User } from '../../../sample-app/sign-in/environment';
import { Field, Section } from '../../widgets/form';
import { timeText } from './time-text';

interface PhoneSectionProps {
  readonly phone: Phone;
  readonly owner: User | undefined;
  readonly now: number;
}

export function PhoneSection({ phone, owner, now }: PhoneSectionProps): ReactElement {
  const { authenticator, messages, recoveryCodes } = phone;
  return (
    <Section title="Simulated phone">
      <Field label="Belongs to">
        <span className="truncate">{owner?.username ?? 'A user who has gone'}</span>
      </Field>
      <Field label="Authenticator">
        <div className="row">
          <output className="code one-time-code" aria-label="Authenticator" aria-live="off">
            {authenticator.code}
          </output>
          <span className="hint">
            {authenticator.isUsed ? 'used, next in' : 'next in'} {authenticator.secondsLeft} s
          </span>
        </div>
      </Field>
      <Field label="Text messages" stacked>
        {messages.length === 0 ? (
          <p className="hint">None has been sent.</p>
        ) : (
          <ul className="text-messages stack" aria-label="Text messages">
            {messages.map(({ code, sentAt }) => (
              <li key={`${sentAt} ${code}`} className="row">
                <span className="grow">
                  Your code is <span className="code one-time-code">{code}</span>.
                </span>
                <span className="hint">{timeText(sentAt, now)}</span>
              </li>
            ))}
          </ul>
        )}
      </Field>
      <Field label="Unused recovery codes" stacked>
        {recoveryCodes.length === 0 ? (
          <p className="hint">All are used. A text message still works.</p>
        ) : (
          <ul className="recovery-codes" aria-label="Unused recovery codes">
            {recoveryCodes.map((code) => (
              <li key={code} className="code one-time-code">
                {code}
              </li>
            ))}
          </ul>
        )}
      </Field>
    </Section>
  );
}
