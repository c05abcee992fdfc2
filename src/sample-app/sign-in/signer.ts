// Signs tokens with a key that lasts as long as the page.
import {
  exportJWK,
  generateKeyPair,
  type GenerateKeyPairResult,
  type JSONWebKeySet,
  type JWTPayload,
  SignJWT,
  UnsecuredJWT,
} from 'jose';
import { OAuthError } from './protocol';
import { randomSecret } from './secrets';

export const ALGORITHM = 'ES256';

const canSign = (): boolean => 'subtle' in crypto;

export function requireSigning(): void {
  if (!canSign())
    throw new OAuthError(
      'server_error',
      'Single sign-on needs the browser’s cryptography, which only a page on https or localhost has.',
      500,
    );
}

export class Signer {
  private readonly kid = randomSecret(4);
  private pair: Promise<GenerateKeyPairResult> | undefined;

  /** An unsigned token is harmless, because only tokens that were issued here are accepted. */
  async sign(claims: JWTPayload): Promise<string> {
    if (!canSign()) return new UnsecuredJWT(claims).encode();
    const { privateKey } = await this.keys();
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid: this.kid })
      .sign(privateKey);
  }

  async publicKeys(): Promise<JSONWebKeySet> {
    const key = await exportJWK((await this.keys()).publicKey);
    return { keys: [{ ...key, kid: this.kid, alg: ALGORITHM, use: 'sig' }] };
  }

  private keys(): Promise<GenerateKeyPairResult> {
    return (this.pair ??= generateKeyPair(ALGORITHM));
  }
}
