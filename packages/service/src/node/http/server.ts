import { getRequestListener } from '@hono/node-server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf, messageOf, ServiceError } from '../../error.js';
import type { Access } from './address.js';
import { createApp, type Sources } from './app.js';
import { LIMITS, type Limits } from './limits.js';

const REASONS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program is listening there. Stop it, or choose another port',
  EACCES: 'permission denied. Choose a port from 1024 up',
  EADDRNOTAVAIL: 'this computer does not have that address',
};

export interface HttpServer {
  readonly url: string;
  close(): Promise<void>;
}

export async function listen(access: Access, sources: Sources, limits: Limits = LIMITS): Promise<HttpServer> {
  const answer = getRequestListener(createApp(access, sources, limits).fetch, {
    overrideGlobalObjects: false,
  });
  const { requestMs } = limits;
  const server = createServer(
    { requestTimeout: requestMs, headersTimeout: requestMs, connectionsCheckingInterval: requestMs / 10 },
    (request, response) => void answer(request, response),
  );
  server.maxConnections = limits.connections;
  server.timeout = limits.stalledMs;

  const host = access.host.includes(':') ? `[${access.host}]` : access.host;
  try {
    await once(server.listen(access.port, access.host), 'listening');
  } catch (cause) {
    const reason = REASONS[codeOf(cause) ?? ''] ?? messageOf(cause);
    throw new ServiceError('cannot-listen', `Cannot listen on ${host}:${access.port}: ${reason}.`, { cause });
  }
  server.on('error', (error) => sources.say(`A connection could not be accepted. ${error.message}`));

  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
