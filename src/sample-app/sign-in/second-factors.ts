// Each user's authenticator, text messages and recovery codes.
import { Secret, TOTP } from 'otpauth';
import { expiryOf } from './protocol';
import { randomDigits, randomSecret } from './secrets';
import { subjectOf } from './token-store';
import type { Visitor, SignInEnvironment } from './environment';

const RECOVERY_CODES = 5;
const KEPT_MESSAGES = 3;

export interface TextMessage {
  readonly code: string;
  readonly sentAt: number;
}

/** What a user's simulated phone shows at one moment. */
export interface Phone {
  readonly visitor: Visitor;
  readonly authenticator: {
    readonly code: string;
    readonly secondsLeft: number;
    readonly isUsed: boolean;
  };
  /** Newest first. Only the newest code can work. */
  readonly messages: readonly TextMessage[];
  /** The recovery codes that are still unused. */
  readonly recoveryCodes: readonly string[];
}

interface Factors {
  readonly totp: TOTP;
  /** RFC 6238, 5.2: codes up to this time step are not accepted again. */
  usedStep: number;
  messages: readonly TextMessage[];
  unusedMessage: TextMessage | undefined;
  /** By code: whether it has been used. */
  readonly recoveryCodes: Map<string, boolean>;
}

const bare = (code: string): string => code.replace(/[\s-]/g, '').toLowerCase();

export class SecondFactors {
  private readonly bySubject = new Map<string, Factors>();
  private lastAsked: Visitor | undefined;

  constructor(private readonly environment: SignInEnvironment) {}

  ask(visitor: Visitor): void {
    this.lastAsked = visitor;
    this.environment.log('A second factor is asked for.');
  }

  /** The phone of the user who was last asked for a second factor. */
  phone(): Phone | undefined {
    const visitor = this.lastAsked;
    if (!visitor) return undefined;
    const { totp, usedStep, messages, recoveryCodes } = this.of(visitor);
    const at = { timestamp: this.environment.now() };
    return {
      visitor,
      authenticator: {
        code: totp.generate(at),
        secondsLeft: Math.ceil(totp.remaining(at) / 1000),
        isUsed: totp.counter(at) <= usedStep,
      },
      messages,
      recoveryCodes: [...recoveryCodes].filter(([, isUsed]) => !isUsed).map(([code]) => code),
    };
  }

  sendText(visitor: Visitor): void {
    const factors = this.of(visitor);
    factors.unusedMessage = { code: randomDigits(6), sentAt: this.environment.now() };
    factors.messages = [factors.unusedMessage, ...factors.messages].slice(0, KEPT_MESSAGES);
    this.environment.log('A code is sent to the simulated phone.');
  }

  /** Uses up a code of the authenticator or of a text message, or says why it is refused. */
  spendCode(visitor: Visitor, typed: string): string | undefined {
    const factors = this.of(visitor);
    const token = bare(typed);
    const timestamp = this.environment.now();
    if (token === factors.unusedMessage?.code) {
      if (expiryOf('textCode', factors.unusedMessage.sentAt) <= timestamp)
        return 'That code has expired.';
      factors.unusedMessage = undefined;
      return undefined;
    }
    if (factors.messages.some(({ code }) => code === token))
      return 'That code was used before, or a newer one was sent.';
    // The library throws on six characters that are more than six bytes.
    const drift = /^\d+$/.test(token) ? factors.totp.validate({ token, timestamp }) : null;
    if (drift === null) return 'That code is wrong.';
    const step = factors.totp.counter({ timestamp }) + drift;
    if (step <= factors.usedStep) return 'That code was used before. Wait for the next one.';
    factors.usedStep = step;
    return undefined;
  }

  /** Uses up a recovery code, or says why it is refused. */
  spendRecoveryCode(visitor: Visitor, typed: string): string | undefined {
    const { recoveryCodes } = this.of(visitor);
    const code = [...recoveryCodes.keys()].find((each) => bare(each) === bare(typed));
    if (code === undefined) return 'That recovery code is wrong.';
    if (recoveryCodes.get(code)) return 'That recovery code was used before.';
    recoveryCodes.set(code, true);
    return undefined;
  }

  private of(visitor: Visitor): Factors {
    const factors = this.bySubject.get(subjectOf(visitor)) ?? {
      totp: new TOTP({ secret: new Secret() }),
      usedStep: -1,
      messages: [],
      unusedMessage: undefined,
      recoveryCodes: new Map(
        Array.from({ length: RECOVERY_CODES }, () => [
          `${randomSecret(2)}-${randomSecret(2)}`,
          false,
        ]),
      ),
    };
    this.bySubject.set(subjectOf(visitor), factors);
    return factors;
  }
}
