// An action called over HTTP, in the shapes of the platform's action endpoint. No network is used.
import { z } from 'zod';
import { type Json, type JsonObject, jsonObjectSchema } from '../../prefab/common/json';
import { BackendError } from './schema';

type Pairs = readonly (readonly [string, string])[];

export type EndpointRequest = {
  readonly body: string | null;
  readonly headers: Pairs;
  readonly method: string;
  readonly path: readonly string[];
  readonly query: Pairs;
};

const responseSchema = z.object({
  statusCode: z.int(),
  headers: z.array(z.tuple([z.string(), z.string()])).default([]),
  body: z.string().default(''),
});

export type EndpointResponse = z.infer<typeof responseSchema>;

/** Parses a typed request: an address like `/sub/path?extra=query`, and one `Name: value` header per line. */
export function parseRequest(
  method: string,
  address: string,
  headerText: string,
  body: string,
): EndpointRequest {
  const [path = '', ...search] = address.trim().split('?');
  const headers = headerText
    .split('\n')
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line !== '')
    .map(({ line, number }) => {
      const [, name, value] = /^([\w-]+):\s*(.*)$/.exec(line) ?? [];
      if (name === undefined || value === undefined)
        throw new BackendError(`Line ${number} of the headers must look like “Name: value”.`, 400);
      return [name.toLowerCase(), value] as const;
    });
  return {
    body: body === '' || method === 'GET' ? null : body,
    headers,
    method,
    path: path
      .split('/')
      .filter(Boolean)
      .map(
        (part) =>
          new URLSearchParams(`part=${part.replace(/[+&]/g, encodeURIComponent)}`).get('part') ??
          '',
      ),
    query: [...new URLSearchParams(search.join('?'))],
  };
}

const headerOf = ({ headers }: EndpointRequest, wanted: string): string =>
  headers.find(([name]) => name === wanted)?.[1] ?? '';

/** The real platform leaves parsing the body to a custom function. Here its fields are read by name. */
function fieldsOf(request: EndpointRequest): JsonObject {
  const type = headerOf(request, 'content-type');
  if (request.body === null) return {};
  if (type.includes('x-www-form-urlencoded'))
    return Object.fromEntries(new URLSearchParams(request.body));
  if (!type.includes('json')) return {};
  try {
    return jsonObjectSchema.parse(JSON.parse(request.body));
  } catch {
    throw new BackendError('The body is not a JSON object, though its content type says so.', 400);
  }
}

const asJson = (statusCode: number, value: Json): EndpointResponse => ({
  statusCode,
  headers: [['content-type', 'application/json']],
  body: JSON.stringify(value),
});

export async function callEndpoint(
  request: EndpointRequest,
  run: (input: JsonObject, token: string | null) => Promise<Json>,
): Promise<EndpointResponse> {
  try {
    const token = /^Bearer (.+)/i.exec(headerOf(request, 'authorization'))?.[1] ?? null;
    const fields = { ...Object.fromEntries(request.query), ...fieldsOf(request) };
    const result = await run({ ...fields, request: JSON.stringify(request) }, token);
    return responseSchema.safeParse(result).data ?? asJson(200, result);
  } catch (error) {
    if (!(error instanceof BackendError)) throw error;
    return asJson(error.status, { errors: [{ message: error.message }] });
  }
}
