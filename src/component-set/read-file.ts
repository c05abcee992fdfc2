import { type InputFile, ReadError } from './component-set';
import { decodeText } from './decode-text';
import { megabytes, READ_LIMITS } from '../prefab/limits';

export async function readBytes(file: InputFile): Promise<Uint8Array> {
  if (file.size > READ_LIMITS.fileBytes) {
    const sizes = `${megabytes(file.size)}; the most allowed is ${megabytes(READ_LIMITS.fileBytes)}`;
    throw new ReadError(file.path, `it is ${sizes}.`);
  }
  try {
    return await file.read();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new ReadError(file.path, `it could not be read (${cause}).`);
  }
}

export const readText = async (file: InputFile): Promise<string> =>
  decodeText(file.path, await readBytes(file));
