// The encodings that a file can have, and writing text back in the same encoding.
import { z } from 'zod';

/** Single-byte encodings, which cannot be told apart from a file's content. */
export const LEGACY_ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  macintosh: 'Western European',
};

export type LegacyEncoding = keyof typeof LEGACY_ENCODINGS;

export const ASSUMED_ENCODING = 'windows-1252';

export const isLegacyEncoding = (name: unknown): name is LegacyEncoding =>
  typeof name === 'string' && Object.hasOwn(LEGACY_ENCODINGS, name);

export const encodingSchema = z.object({
  name: z.enum(['utf-8', 'utf-16le', 'utf-16be']).or(z.custom<LegacyEncoding>(isLegacyEncoding)),
  /** A byte-order mark. */
  hasMark: z.boolean(),
});

export type Encoding = z.infer<typeof encodingSchema>;

export const PLAIN_UTF8: Encoding = { name: 'utf-8', hasMark: false };

/** What Windows-1252 has at 0x80 to 0x9F, which Node 20 decodes as control characters. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeLegacy(bytes: Uint8Array, name: LegacyEncoding): string {
  const text = new TextDecoder(name).decode(bytes);
  return name === 'windows-1252'
    ? text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_PUNCTUATION.charAt(byte.charCodeAt(0) - 0x80))
    : text;
}

/** The encoding's 256 characters, indexed by byte. */
const charactersOf = (name: LegacyEncoding): string =>
  decodeLegacy(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    name,
  );

/** Replaces the characters that an encoding lacks with `\u` escapes, which are valid in strings. */
export function escapedFor({ name }: Encoding, code: string): string {
  if (!isLegacyEncoding(name)) return code;
  const known = charactersOf(name);
  return code.replace(/[^\0-\x7f]/g, (each) =>
    known.includes(each) ? each : `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function encodeText(text: string, { name, hasMark }: Encoding): Uint8Array<ArrayBuffer> {
  const marked = hasMark ? `\uFEFF${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  if (isLegacyEncoding(name)) {
    const known = charactersOf(name);
    return Uint8Array.from(marked, (each) => known.indexOf(each));
  }
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++)
    view.setUint16(index * 2, marked.charCodeAt(index), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}
