// Caches the results of reading a set's files between runs, by content. A doubtful cache counts as empty.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import { version } from '../../../package.json';
import type { Remember } from '../../set/evaluate/remember';
import { writeFile } from '../input/write-file';

/** The bundler names this file by a hash of its content and its imports, which include the compiler. */
const BUILD = `${version} ${basename(import.meta.url)}`;

/** A smaller set is read about as fast as its cache, so no cache file is written. */
const MIN_CHARACTERS_TO_WRITE = 300_000;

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
  /** The entries used in this run. Only these are written, so old ones do not pile up. Unset by `finish`. */
  private used: Map<string, string> | undefined = new Map();
  private hasChanges = false;

  constructor(private readonly place: CachePlace) {}

  find(key: readonly string[]): string | undefined {
    return this.used && this.findByDigest(digestOf(key));
  }

  keep(key: readonly string[], value: string): void {
    if (this.used) this.keepByDigest(digestOf(key), value);
  }

  readonly remember: Remember = (key, make) => {
    if (!this.used) return make();
    const digest = digestOf(key);
    const value = this.findByDigest(digest) ?? make();
    this.keepByDigest(digest, value);
    return value;
  };

  private findByDigest(digest: string): string | undefined {
    const value = (this.earlier ??= entriesAt(this.place)).get(digest);
    if (value !== undefined) this.used?.set(digest, value);
    return value;
  }

  private keepByDigest(digest: string, value: string): void {
    this.used?.set(digest, value);
    this.hasChanges ||= this.earlier?.get(digest) !== value;
  }

  /** Writes the cache. Call this once the whole set has been read. */
  finish(): void {
    const { place, used = [] } = this;
    this.earlier = this.used = undefined;
    if (!this.hasChanges) return;
    const body = JSON.stringify([...used]);
    if (body.length < MIN_CHARACTERS_TO_WRITE) return;
    try {
      place.beforeWriting?.();
      writeFile(place.locate(), `${digestOf([BUILD, body])}\n${body}\n`);
    } catch {
      // Ignore a folder that cannot be written to: without a cache it only opens more slowly.
    }
  }
}
