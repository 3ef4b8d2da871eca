import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { sleep, unlessAborted } from '../waiting.js';

/** The head start that each address has over the next, as RFC 8305 recommends. */
const HEAD_START_MS = 250;

/**
 * Connects to whichever of a host's addresses answers first. Node's own `connect` gives each address but the last only
 * 250 ms, so it never reaches a slow reader whose name has a second address. Here every attempt lasts until one succeeds
 * or `signal` aborts. If all fail, it rejects with an `AggregateError`.
 */
export async function dial(
  host: string,
  start: (address: string) => Socket,
  signal: AbortSignal,
): Promise<Socket> {
  const addresses = (await unlessAborted(lookup(host, { all: true }), signal)) ?? [];
  const connected = new AbortController();
  const ended = AbortSignal.any([signal, connected.signal]);

  async function attempt(address: string): Promise<Socket> {
    const socket = start(address);
    try {
      await once(socket, 'connect', { signal: ended });
      ended.throwIfAborted();
      connected.abort();
      return socket;
    } catch (error) {
      // An error may already be on its way, and would be fatal with no listener.
      socket.on('error', () => undefined).destroy();
      throw error;
    }
  }

  const attempts: Promise<Socket>[] = [];
  for (const { address } of addresses) {
    if (ended.aborted) break;
    const connecting = attempt(address);
    attempts.push(connecting);
    if (attempts.length < addresses.length)
      await Promise.race([connecting.catch(() => undefined), sleep(HEAD_START_MS, ended)]);
  }
  return Promise.any(attempts);
}
