// A stored file is a data URL of any length. Components get a short blob URL, since some show it as text.
import { type Json, mapTexts } from '../../prefab/common/json';

const STORED_FILE = /^data:([^;,]*);name=[^;,]*(;base64)?,(.*)$/s;

const shortByStored = new Map<string, string>();

function shortened(text: string): string {
  const [, type, isBase64, content] = STORED_FILE.exec(text) ?? [];
  if (content === undefined) return text;
  try {
    const bytes = (): BlobPart =>
      isBase64
        ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))
        : decodeURIComponent(content);
    const short = shortByStored.get(text) ?? URL.createObjectURL(new Blob([bytes()], { type }));
    shortByStored.set(text, short);
    return short;
  } catch {
    // The text looks like a stored file, but cannot be decoded.
    return text;
  }
}

const restored = (text: string): string =>
  text.includes('blob:')
    ? [...shortByStored].reduce(
        (sofar, [stored, short]) => sofar.replaceAll(short, () => stored),
        text,
      )
    : text;

export const withShortAddresses = (value: Json): Json => mapTexts(value, shortened);

export const withStoredAddresses = (value: Json): Json => mapTexts(value, restored);
