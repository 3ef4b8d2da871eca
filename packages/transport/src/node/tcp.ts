import { connect, isIPv6, type Socket } from 'node:net';
import { connectChannel, type Channel, type ChannelEvents } from '../link.js';
import { checkName, checkWholeNumber } from '../options.js';
import { MAX_TIMER_MS } from '../scheduler.js';
import { messageOf, TransportError, type TransportErrorCode } from '../transport-error.js';
import type { Transport } from '../transport.js';
import { dial } from './dial.js';
import { errorCodeOf } from './error-code.js';
import { exitSupport } from './process-exit.js';

const KEEP_ALIVE_IDLE_MS = 10_000;
const READ_BYTES = 64 * 1024;

/** Where to find a reader on the network. */
export interface TcpOptions {
  /** A host name, or an IPv4 or IPv6 address. Brackets around an IPv6 address are optional. */
  readonly host: string;
  /** The TCP port, from 1 to 65535. */
  readonly port: number;
  /** How long looking up the host and connecting may take together. Default 5000. */
  readonly connectTimeoutMs?: number;
}

/**
 * A TCP events, to a reader or to a serial device server. Writes are not delayed, and keep-alive probes start
 * after 10 s of silence. Opening fails with `connection-refused`, `unknown-host`, `unreachable`, `timeout`,
 * `permission-denied` or `open-failed`.
 *
 * @throws A `TransportError`: `invalid-option`.
 * @example
 * ```ts
 * import { tcp } from '@rxfid/transport/node';
 *
 * const transport = tcp({ host: 'dock-3', port: 4001 });
 * ```
 */
export function tcp(options: TcpOptions): Transport {
  const { port, connectTimeoutMs = 5000 } = options;
  checkName('host', options.host);
  checkWholeNumber('port', port, 65_535);
  checkWholeNumber('connectTimeoutMs', connectTimeoutMs, MAX_TIMER_MS);
  const host = options.host.replace(/^\[(.+)\]$/, '$1');
  const name = `tcp://${isIPv6(host) ? `[${host}]` : host}:${port}`;

  return {
    name,
    async open(receiver, signal) {
      signal?.throwIfAborted();
      const input = new SocketInput();
      const start = (address: string): Socket =>
        connect({
          host: address,
          port,
          noDelay: true,
          keepAlive: true,
          keepAliveInitialDelay: KEEP_ALIVE_IDLE_MS,
          onread: input,
        });
      const giveUp = new AbortController();
      const abort = (): void => giveUp.abort();
      const timer = setTimeout(abort, connectTimeoutMs);
      signal?.addEventListener('abort', abort);
      try {
        const socket = await dial(host, start, giveUp.signal);
        return connectChannel(name, socketChannel(socket, input), receiver);
      } catch (cause) {
        signal?.throwIfAborted();
        throw connectError(name, giveUp.signal.aborted ? noAnswer(connectTimeoutMs) : cause);
      } finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
      }
    },
  };
}

/** Reads past Node's streams, whose cost for each small packet is most of what a host with many readers spends. */
class SocketInput {
  /** One buffer serves every socket, since each read is copied out before the next. */
  private static shared: Buffer | undefined;

  readonly buffer = (SocketInput.shared ??= Buffer.allocUnsafeSlow(READ_BYTES));
  events: ChannelEvents | undefined;

  readonly callback = (length: number): boolean => {
    const chunk = Buffer.allocUnsafe(length);
    this.buffer.copy(chunk, 0, 0, length);
    this.events?.deliver(chunk);
    return true;
  };
}

function socketChannel(socket: Socket, input: SocketInput): Channel {
  const closed = new Promise<void>((resolve) => socket.once('close', () => resolve()));
  return {
    listen(events) {
      input.events = events;
      socket.on('error', (cause) => events.lose(cause));
      socket.on('end', () => events.lose());
    },
    send(bytes) {
      socket.write(bytes);
    },
    flush() {
      // Destroying a socket that is still receiving sends a reset, which can wipe out the last bytes at the far end.
      socket.end();
      return closed;
    },
    release() {
      socket.destroy();
      return closed;
    },
    // A write goes straight to the system unless earlier ones are still waiting.
    exit: exitSupport((bytes) => void socket.write(bytes)),
  };
}

type Failure = readonly [code: TransportErrorCode, systemCodes: readonly string[], explanation: string];

const FAILURES: readonly Failure[] = [
  [
    'connection-refused',
    ['ECONNREFUSED'],
    'connection refused. Check the port number, and that no other program is connected to the reader.',
  ],
  [
    'unknown-host',
    ['ENOTFOUND', 'EAI_AGAIN', 'EAI_FAIL'],
    'unknown host. Check its spelling and your DNS, or use its IP address.',
  ],
  ['timeout', ['ETIMEDOUT'], 'no answer in time. Check the address, and that the reader is switched on.'],
  [
    'unreachable',
    ['EHOSTUNREACH', 'ENETUNREACH', 'EHOSTDOWN', 'ENETDOWN', 'EADDRNOTAVAIL'],
    'the host is unreachable. Check the address and the network.',
  ],
  ['permission-denied', ['EACCES', 'EPERM'], "permission denied. Check this machine's firewall."],
];

function noAnswer(timeoutMs: number): Error {
  return Object.assign(new Error(`No answer within ${timeoutMs} ms`), { code: 'ETIMEDOUT' });
}

function connectError(name: string, cause: unknown): TransportError {
  // A host with several addresses fails once for each. The table puts the most telling failure first.
  const attempts: unknown[] = cause instanceof AggregateError ? cause.errors : [cause];
  const seen = attempts.map(errorCodeOf);
  const [code, , explanation] = FAILURES.find(([, codes]) => codes.some((one) => seen.includes(one))) ?? [
    'open-failed',
    [],
    `${attempts.map(messageOf).join('; ')}. Check the address and the network.`,
  ];
  return new TransportError(code, `Cannot connect to ${name}: ${explanation}`, {
    cause: attempts.length === 1 ? attempts[0] : cause,
  });
}
