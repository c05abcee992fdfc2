// What signing in needs from its environment, and the values that the two exchange.
import type { User } from '../backend/users';
import type { Profile, SampleApp } from '../sample-app';
import type { Screen } from './screens';

export type { User };

/** The steps that an author can make fail, with their labels. */
export const FAILURES = {
  'consent-denied': 'Consent is denied',
  'wrong-state': 'The state is wrong',
  'wrong-nonce': 'The nonce is wrong',
  'code-expired': 'The code has expired',
  'token-expired': 'New tokens have expired',
  'refresh-refused': 'A refresh is refused',
  'second-factor-refused': 'The second factor is refused',
  'provider-down': 'The provider is down',
} as const;

export type Failure = keyof typeof FAILURES;

export interface SignInEnvironment {
  app(): SampleApp;
  users(profile: Profile): Promise<readonly User[]>;
  failure(): Failure | undefined;
  /** One short sentence for a step, with its parameters as the detail. */
  log(text: string, detail?: string, isError?: boolean): void;
  /** In milliseconds. */
  now(): number;
}

/** A browser's navigation to an absolute address. With a form it is a POST. */
export interface Visit {
  readonly url: string;
  readonly form?: Readonly<Record<string, string>>;
}

export type Outcome =
  | { readonly kind: 'redirect'; readonly visit: Visit }
  | { readonly kind: 'screen'; readonly screen: Screen };

export interface Visitor {
  readonly profileId: string;
  readonly userId: number;
}

export type SignedIn = { isValid: true; jwtToken: string; refreshToken: string };

/** The reason is worded to follow "because" in a sentence. */
export type TokenCheck =
  { status: 'none' } | ({ status: 'valid' } & Visitor) | { status: 'refused'; reason: string };

export const profileIn = (environment: SignInEnvironment, id: string): Profile | undefined =>
  environment.app().profiles.find((profile) => profile.id === id);

/** A profile whose records cannot be read has no users. */
export async function usersOf(
  environment: SignInEnvironment,
  profileId: string,
): Promise<readonly User[]> {
  const profile = profileIn(environment, profileId);
  try {
    return profile ? await environment.users(profile) : [];
  } catch (error) {
    environment.log('The users of the profile could not be read.', String(error), true);
    return [];
  }
}

export const userOf = async (
  environment: SignInEnvironment,
  visitor: Visitor,
): Promise<User | undefined> =>
  (await usersOf(environment, visitor.profileId)).find(({ id }) => id === visitor.userId);
