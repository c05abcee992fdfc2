// Formats writes as a patch for `git apply`, byte for byte in each file's own encoding.
import { encodeText, type Encoding, PLAIN_UTF8 } from './encodings';
import { hunksBetween } from './line-diff';
import type { Write } from './set-source';

/** One character for each byte. */
const asBytes = (text: string, encoding: Encoding): string =>
  Array.from(encodeText(text, encoding), (byte) => String.fromCharCode(byte)).join('');

/** Quotes a name with special characters the way Git does. */
function nameInPatch(path: string): string {
  if (/^[\w./+@-]+$/.test(path)) return path;
  const escaped = asBytes(path, PLAIN_UTF8).replace(
    /[^ -~]|["\\]/g,
    (each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return `"${escaped}"`;
}

function patchOf({ path, text, expected, encoding }: Write, root: string): string[] {
  const [before = '', after = ''] = [expected, text].map((each) =>
    each === null ? '' : asBytes(each, encoding),
  );
  const hunks = hunksBetween(before, after);
  const range = (start: number, lines: number): string =>
    `${lines === 0 ? start - 1 : start},${lines}`;
  const name = (side: string, content: string | null): string =>
    content === null ? '/dev/null' : nameInPatch(`${side}/${path.slice(root.length)}`);
  return [
    `--- ${name('a', expected)}`,
    `+++ ${name('b', text)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]),
  ];
}

/** Paths are relative to `root`. Without Git's own header, `git apply` resolves them from where it runs. */
export function patchFile(writes: readonly Write[], root: string): Uint8Array<ArrayBuffer> {
  const text = writes
    .flatMap((write) => patchOf(write, root))
    .map((line) => `${line}\n`)
    .join('');
  return Uint8Array.from(text, (each) => each.charCodeAt(0));
}
