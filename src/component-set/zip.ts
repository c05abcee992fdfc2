import { strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import { type InputFile, ReadError } from './component-set';
import { megabytes, READ_LIMITS } from './limits';
import { isIgnoredPath } from './paths';

/** The wanted files of a zip, as if it were a folder. Nothing is ever written by these paths. */
export function filesInZip(
  zipPath: string,
  bytes: Uint8Array,
  isWanted: (path: string) => boolean,
): InputFile[] {
  const pathOf = (name: string): string => `${zipPath}/${name.replaceAll('\\', '/')}`;
  let total = 0;
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (isIgnoredPath(`/${name.replaceAll('\\', '/')}`) || !isWanted(pathOf(name))) return false;
    total += originalSize;
    if (total > READ_LIMITS.unzippedBytes) {
      throw new ReadError(
        zipPath,
        `it unpacks to more than ${megabytes(READ_LIMITS.unzippedBytes)}.`,
      );
    }
    return true;
  };
  try {
    return Object.entries(unzipSync(bytes, { filter })).map(([name, content]) => ({
      path: pathOf(name),
      size: content.length,
      read: () => Promise.resolve(content),
    }));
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
