import { once } from 'node:events';
import type { Server } from 'node:http';
import { LinkError } from '../../link/protocol';

export const LOOPBACK = '127.0.0.1';

/** Gives the port, which matters where 0 was asked for. */
export async function listenOn(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const isBusy = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    throw new LinkError(
      isBusy
        ? `Port ${port} is in use by another program.`
        : `Port ${port} cannot be used (${String(error)}).`,
      409,
    );
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

export function stop(server: Server | undefined): void {
  server?.close();
  server?.closeAllConnections();
}
