import type { ReactElement } from 'react';
import type { SignInService } from '../../../sample-app/sign-in/service';
import { type Failure, FAILURES, type SignedIn } from '../../../sample-app/sign-in/environment';
import { Field, Section } from '../../widgets/form';
import { TextPicker } from '../../widgets/TextPicker';
import { PhoneSection } from './PhoneSection';
import './sign-in.css';
import { TokenSection } from './TokenSection';
import { useSignInView } from './use-sign-in-view';

const FAILURE_CHOICES = Object.entries(FAILURES).map(([value, label]) => ({ value, label }));

const isFailure = (text: string): text is Failure => Object.hasOwn(FAILURES, text);

interface SignInPanelProps {
  readonly service: SignInService;
  readonly token: string | null;
  readonly refreshToken: string | null;
  readonly onTokens: (next: SignedIn) => void;
  readonly failure: Failure | undefined;
  readonly onFailure: (next: Failure | undefined) => void;
}

export function SignInPanel(props: SignInPanelProps): ReactElement {
  const { service, token, refreshToken, onTokens, failure, onFailure } = props;
  const view = useSignInView(service, token);
  return (
    <div className="inspector-body">
      <div className="fields padded">
        <Field label="Make it fail">
          <TextPicker
            label="Make it fail"
            value={failure ?? ''}
            none="Nothing"
            choices={FAILURE_CHOICES}
            onChange={(picked) => onFailure(isFailure(picked) ? picked : undefined)}
          />
        </Field>
      </div>
      {!token && (
        <Section title="The visitor’s token">
          <p className="hint">Nobody is signed in.</p>
        </Section>
      )}
      {token && view && (
        <TokenSection
          service={service}
          view={view}
          token={token}
          refreshToken={refreshToken}
          onTokens={onTokens}
        />
      )}
      {view?.phone && <PhoneSection phone={view.phone} owner={view.phoneOwner} now={view.now} />}
    </div>
  );
}
