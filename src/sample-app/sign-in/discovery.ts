// What the provider says about itself (OpenID Connect Discovery, and RFC 8414).
import type { JsonObject } from '../../prefab/common/json';
import type { SampleApp } from '../sample-app';
import { ISSUER, PROVIDER } from './addresses';
import { scopesOf } from './clients';
import { responseModeSchema } from './protocol';
import { ALGORITHM } from './signer';

const CLIENT_METHODS = ['client_secret_basic', 'client_secret_post', 'none'];

export const discoveryOf = ({ clients = [] }: SampleApp): JsonObject => ({
  issuer: ISSUER,
  authorization_endpoint: PROVIDER.authorization,
  pushed_authorization_request_endpoint: PROVIDER.par,
  token_endpoint: PROVIDER.token,
  userinfo_endpoint: PROVIDER.userinfo,
  introspection_endpoint: PROVIDER.introspection,
  revocation_endpoint: PROVIDER.revocation,
  jwks_uri: PROVIDER.jwks,
  scopes_supported: [...new Set(['openid', ...clients.flatMap(scopesOf)])],
  response_types_supported: ['code'],
  response_modes_supported: responseModeSchema.options,
  grant_types_supported: ['authorization_code', 'refresh_token'],
  subject_types_supported: ['public'],
  claims_supported: ['sub', 'name', 'preferred_username', 'email'],
  id_token_signing_alg_values_supported: [ALGORITHM],
  code_challenge_methods_supported: ['S256', 'plain'],
  token_endpoint_auth_methods_supported: CLIENT_METHODS,
  introspection_endpoint_auth_methods_supported: CLIENT_METHODS,
  revocation_endpoint_auth_methods_supported: CLIENT_METHODS,
  authorization_response_iss_parameter_supported: true,
  request_uri_parameter_supported: false,
});
