// Signs a visitor in without a form, and without leaving the page.
import { KeyRound } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Database } from '../../../sample-app/backend/database';
import { usersOf } from '../../../sample-app/backend/users';
import type { TokenCheck, Visitor } from '../../../sample-app/sign-in/environment';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';
import { addToTimeline, SIGNED_OUT, usePlay } from './play-store';
import { keepSignedIn, signInService } from './signing-in';
import { useFromRecords } from './use-database';

const visitorsIn = (database: Database): Choice<Visitor>[] =>
  database.schema.app.profiles.flatMap((profile) =>
    usersOf(database, profile).map(({ id, username, password }) => ({
      value: { profileId: profile.id, userId: id },
      label: username || `Number ${id}`,
      hint: password ? `signs in with “${password}”` : 'has no password',
      group: profile.name,
    })),
  );

const useVisitors = ({ root }: Session): Choice<Visitor>[] =>
  useFromRecords(sampleAppOf(root), visitorsIn).value ?? [];

async function signIn(
  session: Session,
  visitors: readonly Choice<Visitor>[],
  visitor: Visitor,
): Promise<void> {
  const signedIn = await signInService(session).issue(visitor);
  const name = visitors.find(({ value }) => value === visitor)?.label ?? '';
  addToTimeline({ kind: 'sign-in', text: `${name} is signed in from the panel.`, depth: 0 });
  keepSignedIn(signedIn);
}

export function useTokenCheck(session: Session): TokenCheck {
  const { token } = usePlay((play) => play.tokens);
  const [check, setCheck] = useState<TokenCheck>({ status: 'none' });
  useEffect(() => {
    const service = signInService(session);
    let isCurrent = true;
    const update = (): void =>
      void service.check(token).then((next) => isCurrent && setCheck(next));
    const stop = service.subscribe(update);
    update();
    return () => {
      isCurrent = false;
      stop();
    };
  }, [session, token]);
  return check;
}

export function VisitorPicker({ session }: { readonly session: Session }): ReactElement {
  const visitors = useVisitors(session);
  const check = useTokenCheck(session);
  return (
    <Picker<Visitor | undefined>
      label="Signed in"
      choices={[{ value: undefined, label: 'Nobody' }, ...visitors]}
      current={check.status === 'refused' ? `Nobody: ${check.reason}` : undefined}
      isChosen={(visitor) =>
        check.status === 'valid'
          ? visitor?.userId === check.userId && visitor.profileId === check.profileId
          : !visitor && check.status === 'none'
      }
      onPick={(visitor) =>
        visitor ? void signIn(session, visitors, visitor) : usePlay.setState({ tokens: SIGNED_OUT })
      }
      isWide
    />
  );
}

/** Shown beside a refusal that signing in would resolve. */
export function SignInButton({ session }: { readonly session: Session }): ReactElement {
  const visitors = useVisitors(session);
  return (
    <Picker
      label="Sign in as"
      choices={visitors}
      emptyText="The sample app has no users."
      onPick={(visitor) => void signIn(session, visitors, visitor)}
      isWide
      trigger={
        <button type="button" className="button small">
          <KeyRound /> Sign in as…
        </button>
      }
    />
  );
}
