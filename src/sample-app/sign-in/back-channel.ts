// The provider's HTTP side: routes a request, authenticates its client, and builds the response.
import type { Client } from '../sample-app';
import { endpointOf, parseUrl, PROVIDER } from './addresses';
import { readRecipient, readRequest } from './authorization-request';
import type { Authorizations } from './authorizations';
import { authenticate } from './clients';
import { discoveryOf } from './discovery';
import {
  FORM_TYPE,
  type HttpRequest,
  type HttpResponse,
  LIFETIMES,
  listed,
  OAuthError,
  providerDown,
} from './protocol';
import { requireSigning, type Signer } from './signer';
import { TokenEndpoints } from './token-endpoints';
import type { TokenStore } from './token-store';
import type { SignInEnvironment } from './environment';

type Body = object | Promise<object>;

interface Route {
  /** Ends the sentence "The provider answers …". */
  readonly subject: string;
  readonly methods: readonly string[];
  readonly status?: number;
  readonly answer: (request: HttpRequest) => Body;
}

const asJson = (status: number, body: object, headers?: Record<string, string>): HttpResponse => ({
  status,
  headers: { 'content-type': 'application/json', 'cache-control': 'no-store', ...headers },
  body: JSON.stringify(body),
});

/** RFC 6749, 5.2 and RFC 6750, 3 say which refusals carry a challenge. */
function headersFor(
  { code, status }: OAuthError,
  { headers }: HttpRequest,
  route: Route | undefined,
): Record<string, string> {
  if (status === 405 && route) return { allow: route.methods.join(', ') };
  if (code === 'invalid_token' || code === 'insufficient_scope')
    return { 'www-authenticate': headers.authorization ? `Bearer error="${code}"` : 'Bearer' };
  return status === 401 && headers.authorization
    ? { 'www-authenticate': 'Basic realm="provider"' }
    : {};
}

export class BackChannel {
  private readonly routes: ReadonlyMap<string, Route>;

  constructor(
    private readonly environment: SignInEnvironment,
    signer: Signer,
    tokens: TokenStore,
    private readonly authorizations: Authorizations,
  ) {
    const endpoints = new TokenEndpoints(environment, signer, tokens, authorizations);
    const open = (subject: string, answer: () => Body): Route => ({
      subject,
      methods: ['GET'],
      answer,
    });
    const forClients = (
      subject: string,
      answer: (client: Client, form: URLSearchParams) => Body,
    ): Route => ({
      subject,
      methods: ['POST'],
      answer: ({ headers, body }) => {
        if (!headers['content-type']?.toLowerCase().startsWith(FORM_TYPE))
          throw new OAuthError('invalid_request', `The content type must be ${FORM_TYPE}.`);
        const form = new URLSearchParams(body);
        return answer(authenticate(environment.app(), headers.authorization, form), form);
      },
    });
    this.routes = new Map([
      [
        PROVIDER.discovery,
        open('a request for its settings', () => discoveryOf(environment.app())),
      ],
      [PROVIDER.jwks, open('a request for its keys', () => signer.publicKeys())],
      [PROVIDER.par, { ...forClients('a pushed request', this.push.bind(this)), status: 201 }],
      [PROVIDER.token, forClients('a token request', endpoints.token.bind(endpoints))],
      [PROVIDER.introspection, forClients('an inspection', endpoints.introspect.bind(endpoints))],
      [PROVIDER.revocation, forClients('a revocation', endpoints.revoke.bind(endpoints))],
      [
        PROVIDER.userinfo,
        {
          subject: 'a request for the user’s details',
          methods: ['GET', 'POST'],
          answer: ({ headers }) => endpoints.userinfo(headers.authorization),
        },
      ],
    ]);
  }

  async fetch(request: HttpRequest): Promise<HttpResponse> {
    const url = parseUrl(request.url);
    const route = url && this.routes.get(endpointOf(url));
    const method = request.method.toUpperCase();
    const detail = `${method} ${request.url}\n${listed(new URLSearchParams(request.body))}`.trim();
    try {
      requireSigning();
      if (this.environment.failure() === 'provider-down') throw providerDown();
      if (!route) throw new OAuthError('not_found', `Nothing answers at ${request.url}.`, 404);
      if (!route.methods.includes(method))
        throw new OAuthError('invalid_request', `The method ${method} is not allowed here.`, 405);
      const body = await route.answer(request);
      this.environment.log(`The provider answers ${route.subject}.`, detail);
      return asJson(route.status ?? 200, body);
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      const subject = route?.subject ?? 'a request';
      this.environment.log(`The provider refuses ${subject}.`, `${error.message}\n${detail}`, true);
      return asJson(error.status, error.fields, headersFor(error, request, route));
    }
  }

  /** RFC 9126, 2.1. */
  private push(client: Client, form: URLSearchParams): object {
    if (form.has('request_uri'))
      throw new OAuthError('invalid_request', 'A pushed request cannot have a request_uri.');
    const app = this.environment.app();
    const request = readRequest(app, readRecipient(app, client.id, form), form);
    return { request_uri: this.authorizations.push(request), expires_in: LIFETIMES.pushedRequest };
  }
}
