// A bundle that is being served or has been published, or one file on the web.
import { megabytes, READ_LIMITS } from '../../prefab/common/limits';
import type { SourceEvaluator } from '../evaluate/source-types';
import {
  BUNDLE_FILES,
  type ComponentSet,
  fileOf,
  type InputFile,
  ReadError,
} from '../files/component-set';
import type { LegacyEncoding } from '../files/encodings';
import { baseName } from '../files/paths';
import { bundlePartOf } from './read-bundle';
import { nameFor, readSet } from './read-set';

const PAGE_START = 1024;

function parseUrl(typed: string): URL {
  const text = typed.trim();
  const isLocal = /^(localhost|127\.|\[::1\])/i.test(text);
  const full = /^[a-z][\w+.-]*:\/\//i.test(text) ? text : `${isLocal ? 'http' : 'https'}://${text}`;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new ReadError(text, 'it is not a web address. One looks like http://localhost:5002.');
}

async function request(url: URL, signal: AbortSignal): Promise<Response> {
  const settings = { signal, credentials: 'omit', cache: 'no-cache' } as const;
  try {
    return await fetch(url, settings);
  } catch {
    signal.throwIfAborted();
    // Browsers do not say why a request failed. A `no-cors` request tells a CORS refusal from no answer.
    const isThere = await fetch(url, { ...settings, mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    throw new ReadError(
      url.href,
      isThere
        ? 'the server refuses to be read from another site. It must send the header Access-Control-Allow-Origin; or download the files and open those.'
        : 'the server could not be reached. Check the address, and that it is running.',
    );
  }
}

async function bodyOf(url: URL, response: Response): Promise<Uint8Array> {
  const tooLarge = new ReadError(
    url.href,
    `it is larger than ${megabytes(READ_LIMITS.fileBytes)}.`,
  );
  if (Number(response.headers.get('content-length')) > READ_LIMITS.fileBytes) throw tooLarge;
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > READ_LIMITS.fileBytes) controller.error(tooLarge);
      else controller.enqueue(chunk);
    },
  });
  try {
    return new Uint8Array(await new Response(response.body?.pipeThrough(counter)).arrayBuffer());
  } catch {
    throw size > READ_LIMITS.fileBytes
      ? tooLarge
      : new ReadError(url.href, 'the download broke off.');
  }
}

async function download(url: URL, signal: AbortSignal, isOptional = false): Promise<InputFile[]> {
  const response = await request(url, signal).catch((error: unknown) => {
    // Many hosts leave the cross-origin header off their "not found" page.
    if (isOptional && error instanceof ReadError && error.reason.includes('another site'))
      return undefined;
    throw error;
  });
  if (!response) return [];
  // Some hosts answer for a missing file with "forbidden", or with their home page.
  if (isOptional && [403, 404].includes(response.status)) return [];
  if (!response.ok)
    throw new ReadError(
      url.href,
      `the server answered ${response.status} ${response.statusText}`.trim() + '.',
    );
  const body = await bodyOf(url, response);
  // Detect a web page by the body, since the vendor publishes its JSON as text/html.
  const isPage = /^\s*</.test(new TextDecoder().decode(body.subarray(0, PAGE_START)));
  return isOptional && isPage ? [] : [fileOf(baseName(url.pathname), body)];
}

export async function readUrl(
  typed: string,
  evaluate: SourceEvaluator,
  signal: AbortSignal,
  encoding?: LegacyEncoding,
): Promise<ComponentSet> {
  const url = parseUrl(typed);
  const read = (files: readonly InputFile[]): Promise<ComponentSet> =>
    readSet(
      url.href,
      files.map((file) => ({ ...file, encoding })),
      evaluate,
    );
  const namesBundleFile = bundlePartOf(url.pathname) !== undefined;
  if (!namesBundleFile && /\.(json|zip|[jt]sx?)$/i.test(url.pathname))
    return read(await download(url, signal));

  const folder = url.pathname.replace(namesBundleFile ? /[^/]*$/ : /\/*$/, '').replace(/\/?$/, '/');
  // The query stays, as it may hold the token that opens a private store.
  const urlOf = (name: string): URL => Object.assign(new URL(url), { pathname: folder + name });
  const { prefabs, ...others } = BUNDLE_FILES;
  const first = await download(urlOf(prefabs), signal);
  const rest = await Promise.all(
    Object.values(others).map((name) => download(urlOf(name), signal, true)),
  );
  const set = await read([...first, ...rest.flat()]);
  return { ...set, name: nameFor(url.host + folder) };
}
