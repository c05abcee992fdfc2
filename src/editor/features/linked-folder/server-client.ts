import type { z } from 'zod';
import { unpackJson } from '../../../prefab/common/packed-json';
import {
  failureSchema,
  PACKED_JSON,
  type RequestOf,
  type ResponseOf,
  type Route,
  ROUTES,
  ServerError,
} from '../../../set/folder-protocol';

export type Call = <Name extends Route>(
  route: Name,
  request: RequestOf<Name>,
  signal?: AbortSignal,
) => Promise<ResponseOf<Name>>;

/** How long to wait before asking a server again that did not answer. */
export const RETRY_MS = 2000;

const SCHEMAS: { [Name in Route]: { response: z.ZodType<ResponseOf<Name>> } } = ROUTES;

export function callerWith(token: string, origin: string): Call {
  return async (route, request, signal) => {
    const response = await fetch(`${origin}/api/${route}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}`, Accept: PACKED_JSON },
      body: JSON.stringify(request),
      signal,
    }).catch(() => {
      throw new ServerError(
        'prefab-editor has stopped. Start it again on the same port, and open the address that it prints.',
        0,
      );
    });
    const body: unknown = await response.json().catch(() => undefined);
    if (response.ok) return SCHEMAS[route].response.parse(unpackJson(body));
    throw new ServerError(
      failureSchema.safeParse(body).data?.message ?? response.statusText,
      response.status,
    );
  };
}
