// Signing in: a JSON Web Token, signed with a secret that lasts as long as the page.
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import type { Json, JsonObject } from '../../prefab/common/json';
import { findProperty, type Profile } from '../sample-app';
import type { Database } from './database';
import { BackendError, quoted } from './schema';
import { toSql } from './values';

const SECRET = randomBytes(32);
const LIFETIME_SECONDS = 2 * 60 * 60;

const claimsSchema = z.object({ user_id: z.number(), auth_profile: z.string(), exp: z.number() });

export type Claims = z.infer<typeof claimsSchema>;

const encoded = (text: string): string =>
  btoa(text).replace(/=+$/, '').replaceAll('+', '-').replaceAll('/', '_');

const signed = (content: string): string =>
  `${content}.${encoded(String.fromCharCode(...hmac(sha256, SECRET, utf8ToBytes(content))))}`;

export function tokenFor(profile: Profile, userId: number): string {
  const claims: Claims = {
    user_id: userId,
    auth_profile: profile.id,
    exp: Math.floor(Date.now() / 1000) + LIFETIME_SECONDS,
  };
  return signed(
    [{ alg: 'HS256', typ: 'JWT' }, claims].map((part) => encoded(JSON.stringify(part))).join('.'),
  );
}

/** Nothing for a token that is altered or too old, or whose user is gone. */
export function verify(database: Database, token: string | null): Claims | undefined {
  const [header = '', payload = ''] = token?.split('.') ?? [];
  if (signed(`${header}.${payload}`) !== token) return undefined;
  const claims = claimsSchema.parse(
    JSON.parse(atob(payload.replaceAll('-', '+').replaceAll('_', '/'))),
  );
  const profile = database.schema.app.profiles.find(({ id }) => id === claims.auth_profile);
  if (!profile || claims.exp * 1000 < Date.now()) return undefined;
  const sql = `SELECT 1 FROM ${quoted(database.schema.tableOf(profile.loginModel).name)} WHERE "id" = ?`;
  return database.peek({ sql, values: [claims.user_id] }).length > 0 ? claims : undefined;
}

export function signIn(
  database: Database,
  profileId: Json | undefined,
  username: Json | undefined,
  password: Json | undefined,
): JsonObject {
  const { schema } = database;
  const profile = schema.app.profiles.find(({ id }) => id === profileId);
  if (!profile) throw new BackendError('No authentication profile of the sample app is chosen.');
  const [name, secret] = [profile.usernameProperty, profile.passwordProperty].map((id) =>
    findProperty(schema.app, id),
  );
  if (!name || !secret)
    throw new BackendError(
      `The profile ${profile.name} needs a user name and a password property.`,
    );
  const [[id, stored] = []] = database.run({
    sql: `SELECT "id", ${quoted(schema.columnOf(secret))} FROM ${quoted(schema.tableOf(profile.loginModel).name)}\nWHERE ${quoted(schema.columnOf(name))} = ? COLLATE NOCASE`,
    values: [toSql(name, username)],
  });
  if (!stored || stored !== password)
    throw new BackendError('Wrong credentials, please try again.', 401);
  const token = tokenFor(profile, Number(id));
  return { isValid: true, jwtToken: token, refreshToken: token };
}
