// Serves the editor's own files. Each is read synchronously: while a set is being read, every turn of the event
// loop is slow, and a streamed file would need dozens.
import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, relative, sep } from 'node:path';
import { ServerError } from '../../set/folder-protocol';

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
  ['.woff2', 'font/woff2'],
]);

/** By address. Only what is listed is served, so no address can lead out of the folder. */
const filesIn = (folder: string): Map<string, string> =>
  new Map(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, path]),
  );

export function appFilesIn(
  folder: string,
): (request: IncomingMessage, response: ServerResponse) => void {
  let files = new Map<string, string>();
  return ({ url = '' }, response) => {
    const address = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    // The editor may have been built again meanwhile.
    const path = files.get(address) ?? (files = filesIn(folder)).get(address);
    if (path === undefined) throw new ServerError('There is no such file.', 404);
    const content = readFileSync(path);
    response
      .writeHead(200, {
        'Content-Type': MEDIA_TYPES.get(extname(path)) ?? 'text/plain; charset=utf-8',
        'Content-Length': content.length,
        'Content-Security-Policy': "frame-ancestors 'none'",
        // Assets are named after their content, so a browser can keep them, and keep them compiled.
        'Cache-Control': address.startsWith('/assets/')
          ? 'max-age=31536000, immutable'
          : 'no-cache',
      })
      .end(content);
  };
}
