import { ReadError } from './component-set';

function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, the zero half of the first character gives it away: our files start in ASCII.
  if (first !== 0 && second === 0) return 'utf-16le';
  return first === 0 && second !== 0 ? 'utf-16be' : undefined;
}

// What Windows-1252 has at 0x80 to 0x9F. Node 20 decodes that range as control characters.
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252. */
export function decodeText(name: string, bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeUtf8(bytes);
  if (text !== undefined) return text;

  // Either reading of a file that mixes the two would garble part of it without a word.
  const lossy = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (/[\x80-\uFFFC]/.test(lossy)) {
    const line = lossy.slice(0, lossy.indexOf('\uFFFD')).split('\n').length;
    throw new ReadError(
      name,
      'its encoding is unclear: a character here is not UTF-8, though others are. Save it as UTF-8.',
      { line },
    );
  }
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_PUNCTUATION.charAt(byte.charCodeAt(0) - 0x80));
}
