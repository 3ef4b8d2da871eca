import {
  callback,
  check,
  flag,
  integer,
  MAX_DELAY_MS,
  object,
  orInfinity,
  pick,
  withMethod,
} from '@rxfid/codec/internal';
import type { CaptureRecord, CaptureSink } from '@rxfid/transport';
import { unwrap } from '../error.js';
import type { Scheduler } from '../scheduler.js';
import type { Reconnecting } from './link-state.js';

/** How long to wait between attempts to reconnect. Each wait is twice the last, less up to a half at random. */
export interface Backoff {
  /** The first wait. Default: 100. */
  readonly initialDelayMs?: number;
  /** The longest wait. Default: 5,000. */
  readonly maxDelayMs?: number;
  /** The source of jitter, from 0 up to 1. Default: `Math.random`. */
  readonly random?: () => number;
}

/** Options of {@link connect}. */
export interface ConnectOptions {
  /** Gives up the attempt to connect. It has no effect afterwards. */
  readonly signal?: AbortSignal;
  /** How long the reader may take to answer a command. Default: 2,000. */
  readonly timeoutMs?: number;
  /** How long the reader may be silent before it is asked whether it is still there. Default: 5,000. */
  readonly probeAfterMs?: number;
  /**
   * How long to wait for a reader that needs time to start after its port opens, on every connection. The wait ends at
   * the reader's first prompt, and `timeoutMs` counts from then. Default: 0.
   */
  readonly readyTimeoutMs?: number;
  /**
   * For how long to start new attempts when the first connection fails, with the waits of `reconnect` between them. It
   * may be `Infinity`. When the time is up, `connect()` rejects with the last attempt's error. Default: 0.
   */
  readonly retryForMs?: number;
  /** Is told of each failed attempt at the first connection that another will follow. If it throws, so does `connect()`. */
  readonly onRetry?: (state: Reconnecting) => void;
  /** Whether and how to get a lost link back. Default: true. */
  readonly reconnect?: boolean | Backoff;
  /**
   * Records the conversation, with passwords removed. The reader closes the sink. If a record cannot be written, the
   * reader closes with that error. If the sink fails to close, the link's closed state has a `captureError`.
   */
  readonly record?: CaptureSink;
  /** Is told everything that crosses the wire, with passwords removed. If it throws, the reader closes with that error. */
  readonly trace?: (record: CaptureRecord) => void;
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}

const delayMs = integer(1, MAX_DELAY_MS);
const backoff = object({}, { initialDelayMs: delayMs, maxDelayMs: delayMs, random: callback() });
const connectOptions = object(
  {},
  {
    signal: withMethod('addEventListener', 'an AbortSignal'),
    timeoutMs: delayMs,
    probeAfterMs: delayMs,
    readyTimeoutMs: integer(0, MAX_DELAY_MS),
    retryForMs: orInfinity(integer(0)),
    onRetry: callback(),
    reconnect: pick('a flag or a backoff', (value) => (typeof value === 'object' ? backoff : flag())),
    record: withMethod('write', 'a capture sink'),
    trace: callback(),
    scheduler: withMethod('schedule', 'a scheduler'),
  },
);

export function checkConnectOptions(options: ConnectOptions): void {
  unwrap(check(connectOptions, options, 'The options object of connect()'));
}

export function backoffDelayMs(attempt: number, options: Backoff): number {
  const { initialDelayMs = 100, maxDelayMs = 5000, random = Math.random } = options;
  return Math.round(Math.min(maxDelayMs, initialDelayMs * 2 ** (attempt - 1)) * (1 - random() / 2));
}
