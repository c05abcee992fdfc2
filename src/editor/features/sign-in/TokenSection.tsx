import { type ReactElement, useState } from 'react';
import type { SignInService } from '../../../sample-app/sign-in/service';
import type { SignedIn } from '../../../sample-app/sign-in/environment';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { Field, Section } from '../../widgets/form';
import { timeText } from './time-text';
import type { SignInView } from './use-sign-in-view';

interface TokenSectionProps {
  readonly service: SignInService;
  readonly view: SignInView;
  readonly token: string;
  readonly refreshToken: string | null;
  readonly onTokens: (next: SignedIn) => void;
}

export function TokenSection(props: TokenSectionProps): ReactElement {
  const { service, view, token, refreshToken, onTokens } = props;
  const { check, details, now } = view;
  const [refusal, setRefusal] = useState<{ token: string; message: string }>();
  // Using a refresh token twice ends the sign-in, so a double click must send it only once.
  const [isRefreshing, setRefreshing] = useState(false);
  const refresh = async (spent: string): Promise<void> => {
    setRefreshing(true);
    try {
      onTokens(await service.refresh(spent));
    } catch (error) {
      setRefusal({ token, message: describeError(error) });
    }
    setRefreshing(false);
  };
  return (
    <>
      <Section title="The visitor’s token">
        <Field label="State">
          {check.status === 'refused' ? (
            <span className="severity-error">Refused, because {check.reason}.</span>
          ) : (
            check.status === 'valid' && <span className="severity-fine">Valid</span>
          )}
        </Field>
        {details && (
          <>
            <Field label="User">
              <span className="truncate">{details.user?.username ?? 'Gone'}</span>
            </Field>
            <Field label="Issued by">
              {details.clientId === undefined ? 'The application' : 'The provider'}
            </Field>
            <Field label={details.expiresAt > now ? 'Expires' : 'Expired'}>
              {timeText(details.expiresAt, now)}
            </Field>
          </>
        )}
        <div className="token-buttons">
          <button
            type="button"
            className="button small"
            disabled={!refreshToken || isRefreshing}
            onClick={() => refreshToken && void refresh(refreshToken)}
          >
            Refresh
          </button>
          <button
            type="button"
            className="button small"
            disabled={check.status !== 'valid'}
            onClick={() => service.expire(token)}
          >
            Let it expire
          </button>
          <button
            type="button"
            className="button small"
            disabled={!details || details.isRevoked}
            onClick={() => service.revoke(token)}
          >
            Revoke
          </button>
        </div>
        {refusal?.token === token && <Notice tone="error">{refusal.message}</Notice>}
      </Section>
      {details && (
        <Section title="Claims" startsOpen={false}>
          <pre className="code entry-detail">
            {Object.entries(details.claims)
              .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
              .join('\n')}
          </pre>
        </Section>
      )}
    </>
  );
}
