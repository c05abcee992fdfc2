import { once } from 'node:events';
import type { Server } from 'node:http';
import { ServerError } from '../../set/folder-protocol';

export const LOOPBACK = '127.0.0.1';

const codeOf = (error: unknown): unknown =>
  error instanceof Error && 'code' in error ? error.code : undefined;

function failureAt(host: string, port: number, error: unknown): ServerError {
  const reasons = new Map<unknown, string>([
    ['EADDRINUSE', `Port ${port} is in use by another program.`],
    ['EADDRNOTAVAIL', `${host} is not an address of this computer.`],
  ]);
  return new ServerError(
    reasons.get(codeOf(error)) ?? `Port ${port} of ${host} cannot be used (${String(error)}).`,
    409,
  );
}

/** Returns the actual port, which matters if 0 was asked for. */
export async function listenOn(server: Server, port: number, host = LOOPBACK): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw failureAt(host, port, error);
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

/** Browsers try `::1` first for `localhost`, so another program on that address would get our requests. */
export async function listenOnIpv6Loopback(server: Server, port: number): Promise<void> {
  await once(server.listen(port, '::1'), 'listening').catch((error: unknown) => {
    // Any other failure means that this computer has no such address.
    if (codeOf(error) === 'EADDRINUSE') throw failureAt('::1', port, error);
  });
}

export function stop(server: Server): void {
  server.close();
  server.closeAllConnections();
}
