// Files that were uploaded in Play, until an action stores them in a record.
import { MAX_UPLOAD_BYTES } from '../../../frame/messages/play-messages';
import { randomId } from '../../../prefab/common/ids';
import { asObject, type JsonObject, mapTexts } from '../../../prefab/common/json';
import { namedFile } from '../../../sample-app/backend/files';
import { BackendError } from '../../../sample-app/backend/schema';

const FOLDER = 'https://files.sample-app.example/';
const ADDRESSES = /https:\/\/files\.sample-app\.example\/[\da-f]{32}/g;
const MAX_KEPT = 20;

const uploaded = new Map<string, string>();

/** Returns the file's address. */
export function keepUpload(name: string, content: string | undefined): string {
  if (content === undefined)
    throw new BackendError(
      `The sample app takes files of up to ${MAX_UPLOAD_BYTES / 1e6} MB.`,
      413,
    );
  const address = FOLDER + randomId();
  uploaded.set(address, namedFile(name, content));
  for (const oldest of [...uploaded.keys()].slice(0, -MAX_KEPT)) uploaded.delete(oldest);
  return address;
}

/** Replaces the address of each upload in the input with its content. */
export function withUploads(input: JsonObject): JsonObject {
  let count = 0;
  const contentAt = (address: string): string => {
    if (++count > MAX_KEPT) throw new BackendError(`An action takes up to ${MAX_KEPT} files.`, 413);
    return uploaded.get(address) ?? address;
  };
  return asObject(mapTexts(input, (text) => text.replace(ADDRESSES, contentAt)));
}
