import type { Profile } from '@rxfid/codec';
import type { Backoff, ConnectOptions, RunOptions, Scheduler } from '@rxfid/reader';
import type { Recording, Transport } from '@rxfid/transport';

/** One reader of a set: how to reach it, how to set it up, and the options of its endless inventory. */
export interface ReaderSpec extends Omit<RunOptions, 'rounds' | 'durationMs' | 'trigger'> {
  /** What to connect to. `resolvePort()` makes one from text. */
  readonly transport: Transport | Recording;
  /** Settings to apply each time that the reader is opened. */
  readonly settings?: Profile;
  /** Further options of `connect()`, such as its time-outs. */
  readonly connect?: Omit<ConnectOptions, 'signal' | 'scheduler' | 'reconnect' | 'record'>;
}

/** Options of {@link readerSet}. */
export interface ReaderSetOptions {
  /** How long to wait before a reader is tried again. Default: from 100 ms up to 5 s. */
  readonly backoff?: Backoff;
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}

/** How one reader of a set is doing. */
export interface ReaderStatus {
  /** The reader's name in the set. */
  readonly name: string;
  /** `stopped` once the set is closed, or a recording has ended. */
  readonly state: 'starting' | 'up' | 'down' | 'stopped';
  /** When it entered that state, in milliseconds since the Unix epoch. */
  readonly since: number;
  /** Why it is down. */
  readonly error?: string;
  /** How many reads it has given. */
  readonly reads: number;
  /** How many of its lines could not be used. */
  readonly discarded: number;
  /** How often it has gone down. */
  readonly outages: number;
}
