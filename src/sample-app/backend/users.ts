// The records that can sign in with an authentication profile.
import { asText, type Json } from '../../prefab/common/json';
import { labelPropertyOf, type Profile } from '../sample-app';
import type { Database } from './database';
import { BackendError } from './schema';

export interface User {
  readonly id: number;
  readonly username: string;
  readonly password: string | null;
  readonly name: string;
}

export function usersOf(database: Database, profile: Profile): User[] {
  const table = database.schema.tableOf(profile.loginModel);
  const placeOf = (id: string | undefined): number =>
    table.columns.findIndex(({ property }) => property && property.id === id);
  const [username = -1, password = -1, name = -1] = [
    profile.usernameProperty,
    profile.passwordProperty,
    labelPropertyOf(table.model)?.id,
  ].map(placeOf);
  return database.rowsOf(table).map((row) => ({
    id: Number(row[0]),
    username: String(row[username] ?? ''),
    password: row[password]?.toString() ?? null,
    name: String(row[name] ?? row[username] ?? ''),
  }));
}

/** Returns the user with these credentials, or throws. */
export function checkCredentials(
  database: Database,
  profileId: Json | undefined,
  username: Json | undefined,
  password: Json | undefined,
): { profileId: string; userId: number } {
  const profile = database.schema.app.profiles.find(({ id }) => id === profileId);
  if (!profile) throw new BackendError('No authentication profile of the sample app is chosen.');
  if (!profile.usernameProperty || !profile.passwordProperty)
    throw new BackendError(
      `The profile ${profile.name} needs a user name and a password property.`,
    );
  const user = usersOf(database, profile).find(
    (each) =>
      each.username !== '' && each.username.toLowerCase() === asText(username).toLowerCase(),
  );
  if (!user?.password || user.password !== password)
    throw new BackendError('Wrong credentials, please try again.', 401);
  return { profileId: profile.id, userId: user.id };
}
