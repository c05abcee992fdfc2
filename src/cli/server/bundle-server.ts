// Serves the set being edited to a real Page Builder, as `bb components serve` serves a built one.
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { BUNDLE_FILES } from '../../component-set/component-set';
import { LinkError, type RequestOf } from '../../link/protocol';
import { listenOn, stop } from './listen';

const NAMES: readonly string[] = Object.values(BUNDLE_FILES);

export class BundleServer {
  private server: Server | undefined;
  private pieces = new Map<string, Buffer>();
  private files: Map<string, Buffer[]> | undefined;
  private changedAt = new Date();

  /** Gives its address, or null once stopped. */
  async listen(port: number | null): Promise<string | null> {
    const address = this.server?.address();
    // A reloaded tab asks again, and the last good bundle must outlast that.
    if (typeof address === 'object' && address?.port === port) return `http://localhost:${port}`;
    stop(this.server);
    this.server = undefined;
    this.files = undefined;
    this.pieces.clear();
    if (port === null) return null;
    const server = createServer((request, response) => this.answer(request, response));
    const chosen = await listenOn(server, port);
    this.server = server;
    return `http://localhost:${chosen}`;
  }

  /** The whole bundle changes at once, or not at all. */
  replace({ files, pieces }: RequestOf<'bundle'>): void {
    const next = new Map<string, Buffer>();
    const pieceWith = (id: string): Buffer => {
      const text = Object.hasOwn(pieces, id) ? pieces[id] : undefined;
      const piece = text === undefined ? this.pieces.get(id) : Buffer.from(text);
      if (!piece) throw new LinkError('Another tab has taken over serving the set.', 409);
      next.set(id, piece);
      return piece;
    };
    const known = Object.entries(files).filter(([name]) => NAMES.includes(name));
    this.files = new Map(known.map(([name, ids]) => [name, ids.map(pieceWith)]));
    this.pieces = next;
    this.changedAt = new Date();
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
        'The set has errors, and there is no earlier bundle to serve. Mend them in Prefab Editor.',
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
