// Random values and PKCE. Neither needs `crypto.subtle`, which a page on plain http lacks.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { base64url } from 'jose';

export const randomSecret = (bytes = 16): string => bytesToHex(randomBytes(bytes));

export const randomDigits = (count: number): string =>
  String(parseInt(randomSecret(6), 16) % 10 ** count).padStart(count, '0');

/** RFC 7636, 4.1 and 4.2: the form of a verifier, and of a challenge. */
export const isPkceValue = (text: string): boolean => /^[\w.~-]{43,128}$/.test(text);

export const challengeOf = (verifier: string): string =>
  base64url.encode(sha256(utf8ToBytes(verifier)));
