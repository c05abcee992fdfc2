// The local server: the editor's own files, and behind a token the linked folder.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { packJson } from '../../prefab/common/packed-json';
import {
  PACKED_JSON,
  type ResponseOf,
  type Route,
  ROUTES,
  ServerError,
} from '../../set/folder-protocol';
import type { PackageCache } from '../packages/package-cache';
import { appFilesIn } from './app-files';
import { BaseReader } from './base-reader';
import { BundleServer } from './bundle-server';
import { packageCacheFor } from './cache-place';
import type { LinkedFolder } from './linked-folder';
import { listenOn, LOOPBACK, stop } from './listen';
import { openInEditor } from './open-in-editor';
import { pageFilesIn } from './page-files';

/** A request that waits for changes is answered after this long at the latest, and then sent again. */
const LONGEST_WAIT_MS = 25_000;

type Handlers = {
  [Name in Route]: (
    body: unknown,
    signal: AbortSignal,
  ) => ResponseOf<Name> | Promise<ResponseOf<Name>>;
};

function handlersFor(
  folder: LinkedFolder | undefined,
  bundles: BundleServer,
  base: BaseReader,
  packages: PackageCache,
): Handlers {
  const linked = (): LinkedFolder => {
    if (!folder) throw new ServerError('No folder is linked.', 404);
    return folder;
  };
  const fullyRead = async (): Promise<LinkedFolder> => {
    await linked().firstRead;
    return linked();
  };
  return {
    link: () => ({
      folder: folder?.link ?? null,
      basePath: base.givenPath,
      progress: folder?.progress,
    }),
    start: async () => (await fullyRead()).wholeSet,
    async folder(body, signal) {
      const { after = -1 } = ROUTES.folder.request.parse(body);
      await folder?.firstRead;
      return { folder: (await folder?.laterThan(after, signal)) ?? null, basePath: base.givenPath };
    },
    base: (body, signal) => base.read(ROUTES.base.request.parse(body), signal),
    read: async (body) => (await fullyRead()).contents(ROUTES.read.request.parse(body)),
    async source() {
      const { setSource, state } = await fullyRead();
      return { source: setSource, sourceVersion: state.sourceVersion };
    },
    async open(body) {
      const { path, line } = ROUTES.open.request.parse(body);
      await openInEditor((await fullyRead()).locateSource(path), line);
      return {};
    },
    save: async (body) => (await fullyRead()).save(ROUTES.save.request.parse(body)),
    fixFile: async (body) => (await fullyRead()).fixFile(ROUTES.fixFile.request.parse(body)),
    packages: (body, signal) => packages.buildOf(ROUTES.packages.request.parse(body), signal),
    pageFiles: (body, signal) =>
      pageFilesIn(linked().root, ROUTES.pageFiles.request.parse(body), signal),
    serve: async (body) => ({ url: await bundles.listen(ROUTES.serve.request.parse(body)) }),
    bundle(body) {
      bundles.replace(ROUTES.bundle.request.parse(body));
      return {};
    },
  };
}

function sameText(a: string, b: string): boolean {
  const [first, second] = [Buffer.from(a), Buffer.from(b)];
  return first.length === second.length && timingSafeEqual(first, second);
}

function failureOf(error: unknown): ServerError {
  if (error instanceof ServerError) return error;
  const isMalformed = error instanceof z.ZodError || error instanceof SyntaxError;
  return new ServerError(
    isMalformed ? 'The request is malformed.' : String(error),
    isMalformed ? 400 : 500,
  );
}

export interface RunningServer {
  /** Includes this run's token after a `#`, which browsers never send to a server. */
  readonly url: string;
  close(): void;
}

export async function startEditorServer(
  appFolder: string,
  folder: LinkedFolder | undefined,
  wantedPort: number,
  base = new BaseReader(folder?.root),
): Promise<RunningServer> {
  const token = randomBytes(24).toString('base64url');
  const bundles = new BundleServer(folder?.root ?? process.cwd());
  const packages = packageCacheFor(folder?.root);
  const handlers = new Map(Object.entries(handlersFor(folder, bundles, base, packages)));
  const serveAppFile = appFilesIn(appFolder);
  let hosts: string[] = [];

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host = '', origin, authorization = '' } = request.headers;
    // Refuse other hosts, or a web page could reach this server through a domain name of its own.
    if (!hosts.includes(host))
      throw new ServerError('This server answers only on its own address.', 403);
    if (origin !== undefined && origin !== `http://${host}`)
      throw new ServerError('This server answers only its own page.', 403);
    const [, route] = /^\/api\/(.*)$/.exec(request.url ?? '') ?? [];
    if (route === undefined) return serveAppFile(request, response);
    if (!sameText(authorization, `Bearer ${token}`))
      throw new ServerError(
        'This page is from an earlier run. Open the address that prefab-editor printed.',
        401,
      );
    const handle = request.method === 'POST' && handlers.get(route);
    if (!handle) throw new ServerError('There is no such route.', 404);
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(), LONGEST_WAIT_MS);
    response.once('close', () => {
      clearTimeout(timer);
      waiting.abort();
    });
    const result = await handle(await json(request), waiting.signal);
    const isPacked = request.headers.accept === PACKED_JSON;
    const body = JSON.stringify(isPacked ? packJson(result) : result);
    response
      .writeHead(200, { 'Content-Type': isPacked ? PACKED_JSON : 'application/json' })
      .end(body);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      const { status, message } = failureOf(error);
      if (response.headersSent) response.destroy();
      else
        response
          .writeHead(status, { 'Content-Type': 'application/json' })
          .end(JSON.stringify({ message }));
    });
  });
  const port = await listenOn(server, wantedPort);
  hosts = [LOOPBACK, 'localhost'].map((name) => (port === 80 ? name : `${name}:${port}`));
  return {
    url: `http://${LOOPBACK}:${port}/#token=${token}`,
    close() {
      stop(server);
      bundles.close();
      packages.close();
      void base.close();
    },
  };
}
