import { check, flag, integer, object, pick, refine } from '@rxfid/codec/internal';
import type { CaptureRecord, CaptureSink } from '@rxfid/transport';
import { unwrap } from '../error.js';
import type { Scheduler } from '../scheduler.js';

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
  /** Whether and how to get a lost link back. A first connection is never retried. Default: true. */
  readonly reconnect?: boolean | Backoff;
  /**
   * Records the conversation, with passwords removed. The reader closes the sink. If a record cannot be written, the
   * reader closes with that error.
   */
  readonly record?: CaptureSink;
  /** Is told everything that crosses the wire, with passwords removed. */
  readonly trace?: (record: CaptureRecord) => void;
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}

export const MAX_DELAY_MS = 2 ** 31 - 1;

const delayMs = integer(1, MAX_DELAY_MS);
const callback = refine('a function', (value) => typeof value === 'function');
const having = (method: string, name: string): ReturnType<typeof refine<object>> =>
  refine(
    name,
    (value): value is object => typeof (Object(value) as Record<string, unknown>)[method] === 'function',
  );

const backoff = object({}, { initialDelayMs: delayMs, maxDelayMs: delayMs, random: callback });
const connectOptions = object(
  {},
  {
    signal: having('addEventListener', 'an AbortSignal'),
    timeoutMs: delayMs,
    probeAfterMs: delayMs,
    reconnect: pick('a flag or a backoff', (value) => (typeof value === 'object' ? backoff : flag())),
    record: having('write', 'a capture sink'),
    trace: callback,
    scheduler: having('schedule', 'a scheduler'),
  },
);

export function checkConnectOptions(options: ConnectOptions): void {
  unwrap(check(connectOptions, options, 'The options object of connect()'));
}

export function backoffDelayMs(attempt: number, options: Backoff): number {
  const { initialDelayMs = 100, maxDelayMs = 5000, random = Math.random } = options;
  return Math.round(Math.min(maxDelayMs, initialDelayMs * 2 ** (attempt - 1)) * (1 - random() / 2));
}
