import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { check, objectOf, text, wholeBetween } from '../checks.js';
import { codeOf, messageOf, SimulatorError } from '../error.js';
import type { HostConnection } from '../link/host.js';
import type { Simulator } from '../simulator.js';
import { RETRY_MS, writeOrDrop, type SimulatorServer } from './server.js';

/** A client that reconnects can arrive before its old socket is seen to close, so it waits about a second for the port. */
const OPEN_ATTEMPTS = 50;

/** Where to listen. */
export interface TcpOptions {
  /** Default: 0, which picks a free port. */
  readonly port?: number;
  /** Anyone who can reach this address can drive the simulator. Default: `127.0.0.1`. */
  readonly host?: string;
}

const optionsCodec = objectOf<TcpOptions>({ port: wholeBetween(0, 65_535), host: text });

/**
 * Serves a simulator over TCP, to one client at a time. A hang-up or a refusal reaches the client as a reset.
 * Rejects with `port-in-use` or `cannot-listen`.
 *
 * @example
 * ```ts
 * import { createSimulator } from '@rxfid/simulator';
 * import { serveTcp } from '@rxfid/simulator/node';
 *
 * const server = await serveTcp(createSimulator(), { port: 4001 });
 * console.log(server.address);
 * await server.close();
 * ```
 */
export async function serveTcp(simulator: Simulator, options: TcpOptions = {}): Promise<SimulatorServer> {
  const { port = 0, host = '127.0.0.1' } = check(optionsCodec, options, 'options');
  const clients = new Map<Socket, Promise<void>>();
  const server = createServer({ noDelay: true }, (socket) => {
    const served = serveClient(simulator, socket).finally(() => clients.delete(socket));
    clients.set(socket, served);
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const inUse = codeOf(cause) === 'EADDRINUSE';
    const reason = inUse ? 'the port is in use. Pick another, or 0 for any' : messageOf(cause);
    const message = `Cannot listen on ${host}:${port}: ${reason}.`;
    throw new SimulatorError(inUse ? 'port-in-use' : 'cannot-listen', message, { cause });
  }

  const bound = server.address() as AddressInfo;
  return {
    address: `tcp://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async close() {
      const stopped = new Promise((resolve) => server.close(resolve));
      for (const socket of clients.keys()) socket.destroy();
      await Promise.all([stopped, ...clients.values()]);
    },
  };
}

async function serveClient(simulator: Simulator, socket: Socket): Promise<void> {
  const closed = new Promise((resolve) => socket.once('close', resolve));
  // A client's failure only ends its connection, which the close event reports.
  socket.on('error', () => undefined);
  const connection = await openWhenFree(simulator, socket);
  if (connection) socket.on('data', (chunk) => connection.write(chunk));
  else reset(socket);
  await closed;
  await connection?.close();
}

async function openWhenFree(simulator: Simulator, socket: Socket): Promise<HostConnection | undefined> {
  for (let attempt = 0; attempt < OPEN_ATTEMPTS && !socket.destroyed; attempt++) {
    try {
      return await simulator.open({ data: (chunk) => writeOrDrop(socket, chunk), lost: () => reset(socket) });
    } catch (error) {
      if (codeOf(error) !== 'port-in-use') break;
      await sleep(RETRY_MS);
    }
  }
  return undefined;
}

function reset(socket: Socket): void {
  // A socket that is already shutting down cannot be reset.
  if (socket.writable) socket.resetAndDestroy();
  else socket.destroy();
}
