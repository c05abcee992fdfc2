// Who may open a private page, or run a private action.
import { BackendError } from '../backend/schema';
import type { TokenCheck } from './environment';

export interface Access {
  /** If absent, a token of any profile is accepted. */
  readonly profileId?: string;
  readonly isSignInOptional?: boolean;
}

/** A refusal that signing in would resolve. */
export class NotAdmitted extends BackendError {
  constructor(message: string) {
    super(message, 401);
  }
}

/** The reason is worded to follow "and" in a sentence. */
export function whyNotAdmitted(
  check: TokenCheck,
  { profileId, isSignInOptional }: Access,
): string | undefined {
  if (check.status === 'refused') return check.reason;
  if (check.status === 'none') return isSignInOptional ? undefined : 'nobody is signed in';
  return profileId && profileId !== check.profileId
    ? 'the token is for another profile'
    : undefined;
}

export function admit(subject: 'page' | 'action', check: TokenCheck, access: Access): void {
  const reason = whyNotAdmitted(check, access);
  if (reason)
    throw new NotAdmitted(
      `This ${subject} ${access.isSignInOptional ? 'takes a token' : 'is private'}, and ${reason}.`,
    );
}
