// What reading a set's files gave in the last run, by their content. Whatever is doubtful counts as absent.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import { version } from '../../../package.json';
import type { Remember } from '../../set/evaluate/remember';
import { writeFile } from '../input/write-file';

/** The bundler names this file after its content and that of its imports, the compiler among them. */
const BUILD = `${version} ${basename(import.meta.url)}`;

/** A smaller set is read about as fast as its cache, and gets no file. */
const KEPT_FROM_LETTERS = 300_000;

const entriesSchema = z.array(z.tuple([z.string(), z.string()]));

function digestOf(texts: readonly string[]): string {
  const hash = createHash('sha256');
  for (const text of texts) hash.update(`${text.length}:`).update(text, 'utf16le');
  return hash.digest('base64url');
}

export interface CachePlace {
  /** May throw. */
  readonly locate: () => string;
  readonly beforeWriting?: () => void;
}

/** The file's first line is a digest of the rest, and of the build that wrote it. */
function entriesAt({ locate }: CachePlace): Map<string, string> {
  try {
    const [digest, body = ''] = readFileSync(locate(), 'utf8').split('\n');
    return new Map(digest === digestOf([BUILD, body]) ? entriesSchema.parse(JSON.parse(body)) : []);
  } catch {
    return new Map();
  }
}

export class SourceCache {
  private earlier: Map<string, string> | undefined;
  /** Only these are written, so that nothing piles up. Nothing is noted once they have been. */
  private used: Map<string, string> | undefined = new Map();
  private hasNews = false;

  constructor(private readonly place: CachePlace) {}

  find(key: readonly string[]): string | undefined {
    if (!this.used) return undefined;
    const digest = digestOf(key);
    const value = (this.earlier ??= entriesAt(this.place)).get(digest);
    if (value !== undefined) this.used.set(digest, value);
    return value;
  }

  keep(key: readonly string[], value: string): void {
    if (!this.used) return;
    const digest = digestOf(key);
    this.used.set(digest, value);
    this.hasNews ||= this.earlier?.get(digest) !== value;
  }

  readonly remember: Remember = (key, make) => {
    const known = this.find(key);
    const value = known ?? make();
    if (known === undefined) this.keep(key, value);
    return value;
  };

  /** For when the set has been read whole. */
  finish(): void {
    const { place, used = [] } = this;
    this.earlier = this.used = undefined;
    if (!this.hasNews) return;
    const body = JSON.stringify([...used]);
    if (body.length < KEPT_FROM_LETTERS) return;
    try {
      place.beforeWriting?.();
      writeFile(place.locate(), `${digestOf([BUILD, body])}\n${body}\n`);
    } catch {
      // A folder that cannot be written to only opens more slowly.
    }
  }
}
