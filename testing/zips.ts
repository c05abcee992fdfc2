import { zipSync } from 'fflate';

export const zipOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]),
      ),
    ),
  );

/** Rewrites a name as older tools write it: in the given bytes, without the UTF-8 flag. */
export function withRawName(zip, placeholder, bytes) {
  const copy = Buffer.from(zip);
  for (let at = copy.indexOf(placeholder); at >= 0; at = copy.indexOf(placeholder, at + 1))
    copy.set(bytes, at);
  return copy;
}

/** Makes the first entry claim another size once unpacked. */
export function claimingSize(zip, size) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(size, copy.indexOf('PK\x01\x02') + 24);
  return copy;
}
