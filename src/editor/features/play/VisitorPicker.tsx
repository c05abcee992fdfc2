import { type ReactElement, useCallback } from 'react';
import type { Database } from '../../../sample-app/backend/database';
import { tokenFor, verify } from '../../../sample-app/backend/tokens';
import { findProperty, type Profile } from '../../../sample-app/sample-app';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import type { PlayRun } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import { sampleAppOf } from '../../state/sample-app';
import { usePlay } from './play-store';
import { useFromRecords } from './use-database';

interface Visitor {
  readonly profile: Profile;
  readonly id: number;
}

function visitorsIn(database: Database): Choice<Visitor>[] {
  const { app } = database.schema;
  return app.profiles.flatMap((profile) => {
    const table = database.schema.tableOf(profile.loginModel);
    const [name = -1, password = -1] = [profile.usernameProperty, profile.passwordProperty].map(
      (id) =>
        table.columns.findIndex(({ property }) => property && property === findProperty(app, id)),
    );
    return database.rowsOf(table).map((row) => ({
      value: { profile, id: Number(row[0]) },
      label: String(row[name] ?? `Number ${row[0] ?? ''}`),
      hint: row[password] ? `signs in with “${row[password]}”` : 'has no password',
      group: profile.name,
    }));
  });
}

/** Shows who is signed in, and signs someone in without a form. */
export function VisitorPicker({ run }: { readonly run: PlayRun }): ReactElement {
  const token = usePlay((play) => play.token);
  const read = useCallback(
    (database: Database) => ({ visitors: visitorsIn(database), claims: verify(database, token) }),
    [token],
  );
  const { visitors = [], claims } = useFromRecords(sampleAppOf(run.session), read).value ?? {};
  const pick = (visitor: Visitor | undefined): void => {
    usePlay.setState({ token: visitor ? tokenFor(visitor.profile, visitor.id) : null });
    changeMode({ type: 'playAgain' });
  };
  return (
    <Picker<Visitor | undefined>
      label="Signed in"
      choices={[{ value: undefined, label: 'Nobody' }, ...visitors]}
      isChosen={(visitor) =>
        visitor?.id === claims?.user_id && visitor?.profile.id === claims?.auth_profile
      }
      onPick={pick}
      isWide
    />
  );
}
