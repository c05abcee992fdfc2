import type { FileFix } from '../../prefab/checks/file-problem';
import { PLAIN_UTF8 } from './encodings';
import { usualLineEnd, withLineEndsOf, withPlainLineEnds } from './line-ends';
import type { Write, WrittenFile } from './set-source';

/** The writes that apply a fix to a file. Its line ends are kept. */
export function writesFor(
  { path, text: old, encoding }: WrittenFile,
  { edits = [], newName, toUtf8 }: FileFix,
): Write[] {
  const edited = edits.reduceRight(
    (whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end),
    withPlainLineEnds(old),
  );
  const text = withLineEndsOf(old, usualLineEnd(old), edited);
  if (newName === undefined)
    return [{ path, text, expected: old, encoding, ...(toUtf8 && { newEncoding: PLAIN_UTF8 }) }];
  return [
    { path: path.replace(/[^/]*$/, () => newName), text, expected: null, encoding },
    { path, text: null, expected: old, encoding },
  ];
}
