import { strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import { megabytes, READ_LIMITS } from '../../prefab/common/limits';
import { normalizePath } from '../evaluate/resolve-import';
import { fileOf, type InputFile, ReadError } from './component-set';
import { decodeUtf8 } from './decode-text';
import { isIgnoredPath } from './paths';

/** The characters of code page 437, from 0x80, in which Windows writes names. */
const DOS_CHARACTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

/** A name without the UTF-8 flag arrives as one character per byte. macOS writes UTF-8 without the flag. */
function decodeName(name: string): string {
  if (/[^\0-\xff]/.test(name)) return name;
  const bytes = Uint8Array.from(name, (letter) => letter.charCodeAt(0));
  return (
    decodeUtf8(bytes) ??
    name.replace(/[\x80-\xa5]/g, (byte) => DOS_CHARACTERS.charAt(byte.charCodeAt(0) - 0x80))
  );
}

/** The wanted files of a zip, as if it were a folder. Nothing is ever written by these paths. */
export function filesInZip(
  zipPath: string,
  bytes: Uint8Array,
  isWanted: (path: string) => boolean,
): InputFile[] {
  const pathOf = (name: string): string =>
    `${zipPath}/${normalizePath(decodeName(name).replaceAll('\\', '/').replace(/^\/+/, ''))}`;
  let total = 0;
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    const path = pathOf(name);
    if (path.includes('/../') || isIgnoredPath(path) || !isWanted(path)) return false;
    total += Math.max(size, originalSize);
    if (total > READ_LIMITS.setBytes)
      throw new ReadError(zipPath, `it unpacks to more than ${megabytes(READ_LIMITS.setBytes)}.`);
    return true;
  };
  try {
    return Object.entries(unzipSync(bytes, { filter })).map(([name, content]) =>
      fileOf(pathOf(name), content),
    );
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(
      zipPath,
      'it is not a zip that can be read. It may be cut off or encrypted.',
    );
  }
}

export function zipFiles(files: ReadonlyMap<string, string>): Uint8Array<ArrayBuffer> {
  const entries = Array.from(files, ([name, text]) => [name, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries), { level: 4 }));
}
