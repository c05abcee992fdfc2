import { ReadError } from './component-set';
import { ASSUMED_ENCODING, decodeLegacy, type Encoding, type LegacyEncoding } from './encodings';

const INVALID_PER_CHANCE_MATCH = 8;

function utf16Encoding([first, second]: Uint8Array): Encoding['name'] | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, a zero byte in the first character shows UTF-16: our files start in ASCII.
  if (first !== 0 && second === 0) return 'utf-16le';
  return first === 0 && second !== 0 ? 'utf-16be' : undefined;
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else the chosen or assumed encoding. */
export function decodeFile(
  name: string,
  bytes: Uint8Array,
  chosen?: LegacyEncoding,
): { text: string; encoding: Encoding } {
  const utf16 = utf16Encoding(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeUtf8(bytes);
  const hasMark =
    [0xef, 0xfe, 0xff].includes(bytes[0] ?? 0) && !/^[\uF000-\uFFFF]/.test(text ?? '');
  if (text !== undefined) return { text, encoding: { name: utf16 ?? 'utf-8', hasMark } };

  // A file that mixes UTF-8 with a legacy encoding would be silently garbled, whichever is used.
  const lossy = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const count = (letters: RegExp): number => lossy.match(letters)?.length ?? 0;
  // In Cyrillic or Greek text, a few byte pairs are valid UTF-8 by chance.
  if (!chosen && count(/[\x80-\uFFFC]/g) * INVALID_PER_CHANCE_MATCH > count(/\uFFFD/g)) {
    const line = lossy.slice(0, lossy.indexOf('\uFFFD')).split('\n').length;
    throw new ReadError(
      name,
      'its encoding is unclear: a character here is not UTF-8, though others are. Save it as UTF-8.',
      { line },
    );
  }
  const legacy = chosen ?? ASSUMED_ENCODING;
  return { text: decodeLegacy(bytes, legacy), encoding: { name: legacy, hasMark: false } };
}

export const decodeText = (name: string, bytes: Uint8Array): string => decodeFile(name, bytes).text;
