// The pages that a visitor meets while signing in, as plain data.

interface Question {
  /** Where its answer is posted. */
  readonly action: string;
  /** Why the last answer was refused. */
  readonly problem?: string;
}

export interface ClientBranding {
  readonly name: string;
  readonly logo: string;
}

export interface LoginScreen extends Question {
  readonly kind: 'login';
  readonly client: ClientBranding;
  /** The initial text of the user name field. */
  readonly username: string;
  /** Credentials that work, if any user has a password. */
  readonly sample?: { readonly username: string; readonly password: string };
}

export interface SecondFactorScreen extends Question {
  readonly kind: 'second-factor';
  readonly hasSentText: boolean;
}

export interface RecoveryScreen extends Question {
  readonly kind: 'recovery';
}

export interface ConsentScreen extends Question {
  readonly kind: 'consent';
  readonly client: ClientBranding;
  readonly username: string;
  readonly scopes: readonly string[];
}

export interface ErrorScreen {
  readonly kind: 'error';
  /** As OAuth names it, such as `invalid_request`. */
  readonly error: string;
  readonly message: string;
}

export type QuestionScreen = LoginScreen | SecondFactorScreen | RecoveryScreen | ConsentScreen;
export type Screen = QuestionScreen | ErrorScreen;

/** The fields of a screen's form. `choice` is the button that was pressed. */
export type Answer =
  | { choice: 'sign-in'; username: string; password: string }
  | { choice: 'verify'; code: string }
  | { choice: 'use-recovery' | 'use-authenticator' | 'send-text' | 'allow' | 'deny' | 'cancel' };

export const answerTo = (
  { action }: QuestionScreen,
  answer: Answer,
): { url: string; form: Answer } => ({ url: action, form: answer });
