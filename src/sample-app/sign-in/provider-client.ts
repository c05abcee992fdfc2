// The application's calls to the provider. They take the same route as calls from a set's own code.
import { createLocalJWKSet, errors, type JWTPayload, jwtVerify } from 'jose';
import { z } from 'zod';
import { BackendError } from '../backend/schema';
import type { Client } from '../sample-app';
import { ISSUER, PROVIDER } from './addresses';
import { FORM_TYPE, type HttpRequest, type HttpResponse, jsonObjectIn } from './protocol';
import { ALGORITHM } from './signer';

const refusalSchema = z.object({ error_description: z.string() });
const pushedSchema = z.object({ request_uri: z.string() });
const keysSchema = z.object({ keys: z.array(z.record(z.string(), z.string())) });

const tokensSchema = z.object({
  access_token: z.string(),
  refresh_token: z.string(),
  id_token: z.string().default(''),
});

export type Tokens = z.infer<typeof tokensSchema>;

type Fields = Readonly<Record<string, string>>;

export class ProviderClient {
  constructor(private readonly fetch: (request: HttpRequest) => Promise<HttpResponse>) {}

  /** Returns the `request_uri`. */
  async push(client: Client, fields: Fields): Promise<string> {
    return pushedSchema.parse(await this.post(PROVIDER.par, client, fields)).request_uri;
  }

  async tokens(client: Client, fields: Fields): Promise<Tokens> {
    return tokensSchema.parse(await this.post(PROVIDER.token, client, fields));
  }

  async verify(client: Client, idToken: string, now: number): Promise<JWTPayload> {
    const keys = await this.call({ method: 'GET', url: PROVIDER.jwks, headers: {}, body: '' });
    try {
      const { payload } = await jwtVerify(idToken, createLocalJWKSet(keysSchema.parse(keys)), {
        issuer: ISSUER,
        audience: client.id,
        algorithms: [ALGORITHM],
        currentDate: new Date(now),
      });
      return payload;
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error;
      throw new BackendError(`The ID token is not valid: ${error.message}.`, 401);
    }
  }

  private post(url: string, { id, secret }: Client, fields: Fields): Promise<unknown> {
    const form = { ...fields, client_id: id, ...(secret && { client_secret: secret }) };
    const body = new URLSearchParams(form).toString();
    return this.call({ method: 'POST', url, headers: { 'content-type': FORM_TYPE }, body });
  }

  private async call(request: HttpRequest): Promise<unknown> {
    const { status, body } = await this.fetch(request);
    const json = jsonObjectIn(body);
    if (status >= 400) throw new BackendError(refusalSchema.parse(json).error_description, 401);
    return json;
  }
}
