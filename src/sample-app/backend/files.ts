// Files in records. An upload is stored whole, as a data URL that includes its name. A generated file has only a
// name.
import { z } from 'zod';
import { asText, isList, isObject, type Json, type JsonObject } from '../../prefab/common/json';
import { wellFormed } from '../addresses';

export const isFile = (kind: string): boolean => /FILE|IMAGE|PDF/.test(kind);

const holdsSeveral = (kind: string): boolean => kind.startsWith('MULTI_');

/** Also encodes parentheses, since components put URLs in `url()` without quotes. */
const encoded = (text: string): string =>
  encodeURIComponent(wellFormed(text)).replace(
    /[()']/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );

/** `content` is a data URL. */
export const namedFile = (name: string, content: string): string =>
  content.replace(/^data:[^;,]*/, (start) => `${start};name=${encoded(name)}`);

function nameIn(address: string): string | undefined {
  const [, name] = /^data:[^;,]*;name=([^;,]*)/.exec(address) ?? [];
  return name && (new URLSearchParams(`name=${name}`).get('name') ?? undefined);
}

/** A coloured square as a placeholder, since the frame cannot load pictures. */
function pictureFor(name: string): string {
  const hue = Array.from(name).reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 360;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="160"><rect width="160" height="160" fill="hsl(${hue || 0} 45% 62%)"/><circle cx="80" cy="80" r="36" fill="#fff" fill-opacity=".5"/></svg>`;
  return namedFile(name, `data:image/svg+xml,${encoded(svg)}`);
}

function fileOf(stored: string): JsonObject {
  const name = nameIn(stored);
  return name === undefined ? { name: stored, url: pictureFor(stored) } : { name, url: stored };
}

function storedOne(file: Json): string {
  const address = asText(isObject(file) ? file.url : file);
  const name = nameIn(address);
  if (name !== undefined) return address === pictureFor(name) ? name : address;
  return isObject(file) ? asText(file.name) : address;
}

function severalIn(text: string): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(text));
  } catch {
    // A data URL contains a comma itself, so split only before `data:`.
    return text.split(text.startsWith('data:') ? /,\s*(?=data:)/ : /,\s*/);
  }
}

export function storedFiles(kind: string, given: Json): string | null {
  const several = isList(given)
    ? given
    : typeof given === 'string' && holdsSeveral(kind)
      ? severalIn(given)
      : [given];
  const files = several.map(storedOne).filter(Boolean);
  return holdsSeveral(kind) && files.length > 1 ? JSON.stringify(files) : (files[0] ?? null);
}

export const filesOf = (kind: string, stored: string): Json =>
  holdsSeveral(kind) ? severalIn(stored).map(fileOf) : fileOf(stored);
