// Serves the set being edited to a real Page Builder, as `bb components serve` serves a built one.
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { BUNDLE_FILES } from '../../set/files/component-set';
import { DEFAULT_SERVE_HOST, type RequestOf, ServerError } from '../../set/folder-protocol';
import { listenOn, listenOnIpv6Loopback, LOOPBACK, stop } from './listen';

const NAMES: readonly string[] = Object.values(BUNDLE_FILES);

export class BundleServer {
  private servers: Server[] = [];
  private url: string | undefined;
  private pieces = new Map<string, Buffer>();
  private files: Map<string, Buffer[]> | undefined;
  private changedAt = new Date();

  /** The paths of a key and a certificate start from `folder`. */
  constructor(private readonly folder: string) {}

  /** Returns the server's address, or null once stopped. */
  async listen({
    port,
    host = DEFAULT_SERVE_HOST,
    tls,
  }: RequestOf<'serve'>): Promise<string | null> {
    const urlAt = (at: number): string =>
      `http${tls ? 's' : ''}://${isIPv6(host) ? `[${host}]` : host}:${at}`;
    // A reloaded tab asks again. Keep the server running, so that the last good bundle is not lost.
    if (port !== null && this.url === urlAt(port)) return this.url;
    this.close();
    if (port === null) return null;
    try {
      const isLocal = host === DEFAULT_SERVE_HOST;
      const chosen = await listenOn(this.newServer(tls), port, isLocal ? LOOPBACK : host);
      if (isLocal) await listenOnIpv6Loopback(this.newServer(tls), chosen);
      this.url = urlAt(chosen);
      return this.url;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.servers.forEach(stop);
    [this.servers, this.url, this.files] = [[], undefined, undefined];
    this.pieces.clear();
  }

  /** The whole bundle changes at once, or not at all. */
  replace({ files, pieces }: RequestOf<'bundle'>): void {
    const next = new Map<string, Buffer>();
    const pieceWith = (id: string): Buffer => {
      const text = Object.hasOwn(pieces, id) ? pieces[id] : undefined;
      const piece = text === undefined ? this.pieces.get(id) : Buffer.from(text);
      if (!piece) throw new ServerError('Another tab has taken over serving the set.', 409);
      next.set(id, piece);
      return piece;
    };
    const known = Object.entries(files).filter(([name]) => NAMES.includes(name));
    this.files = new Map(known.map(([name, ids]) => [name, ids.map(pieceWith)]));
    this.pieces = next;
    this.changedAt = new Date();
  }

  private newServer(tls: RequestOf<'serve'>['tls']): Server {
    const answer = this.answer.bind(this);
    const read = (path: string): Buffer => readFileSync(resolve(this.folder, path));
    try {
      const server = tls
        ? createSecureServer({ key: read(tls.key), cert: read(tls.cert) }, answer)
        : createServer(answer);
      this.servers.push(server);
      return server;
    } catch (error) {
      const isUnread = error instanceof Error && 'path' in error;
      throw new ServerError(
        isUnread
          ? `${String(error.path)} cannot be read.`
          : 'The key and the certificate must be PEM files that belong together, without a password.',
        409,
      );
    }
  }

  private answer({ url = '', method }: IncomingMessage, response: ServerResponse): void {
    const name = (url.split('?')[0] ?? '').slice(1);
    const isJson = name.endsWith('.json');
    if (isJson)
      response.setHeaders(
        new Headers({ 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-cache' }),
      );
    const refuse = (status: number, text: string): void =>
      void response
        .writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' })
        .end(`${text}\n`);
    const pieces = this.files?.get(name);
    if (!['GET', 'HEAD', 'OPTIONS'].includes(method ?? ''))
      return refuse(405, 'The set is served read-only.');
    if (!this.files)
      return refuse(
        503,
        'The set has errors, and there is no earlier bundle to serve. Fix them in Prefab Editor.',
      );
    if (name === '')
      return refuse(200, `Prefab Editor serves ${[...this.files.keys()].join(', ')}.`);
    if (!pieces) return refuse(404, 'The bundle has no such file.');
    const content = Buffer.concat(pieces);
    response.writeHead(200, {
      'Content-Length': content.length,
      'Content-Disposition': `inline; filename="${name}"`,
      'Accept-Ranges': 'bytes',
      'Last-Modified': this.changedAt.toUTCString(),
      'Content-Type': `application/${isJson ? 'json' : 'javascript'}; charset=utf-8`,
    });
    response.end(content);
  }
}
