// Writing text back in the encoding that its file had.
import { z } from 'zod';

export const encodingSchema = z.object({
  name: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']),
  /** A byte-order mark. */
  hasMark: z.boolean(),
});

export type Encoding = z.infer<typeof encodingSchema>;

export const PLAIN_UTF8: Encoding = { name: 'utf-8', hasMark: false };

/** What Windows-1252 has at 0x80 to 0x9F. */
export const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const NOT_IN_WINDOWS = new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_PUNCTUATION}]`, 'g');

/** Code in which the characters that an encoding lacks are escapes, as a string may have them. */
export const escapedFor = ({ name }: Encoding, code: string): string =>
  name === 'windows-1252'
    ? code.replace(
        NOT_IN_WINDOWS,
        (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
      )
    : code;

export function encodeText(text: string, { name, hasMark }: Encoding): Uint8Array<ArrayBuffer> {
  const marked = hasMark ? `\uFEFF${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  if (name === 'windows-1252')
    return Uint8Array.from(marked, (each) =>
      WINDOWS_PUNCTUATION.includes(each)
        ? 0x80 + WINDOWS_PUNCTUATION.indexOf(each)
        : each.charCodeAt(0),
    );
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++)
    view.setUint16(index * 2, marked.charCodeAt(index), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}
