import type { Observable } from 'rxjs';
import type { LinkState } from './connection/link-state.js';
import type { RunOptions } from './inventory/options.js';
import type { Run } from './inventory/run.js';
import type { Scheduler } from './scheduler.js';
import type { CommandSender, SenderOptions } from './state/command-sender.js';

/** Totals since `connect()`. A consumer's drops and queue depth are counted by its own queue. */
export interface Counters {
  /** Reads that inventories delivered. */
  readonly reads: number;
  /** Lines that inventories could not use. */
  readonly discarded: number;
  /** Reads that the reader counted and that never arrived whole, in the runs that have ended. */
  readonly missing: number;
  /** How often the link was lost and came back. */
  readonly reconnects: number;
  /** Calls that are waiting for the reader now. */
  readonly queuedCalls: number;
}

/** What stands behind a reader: a live link, or a capture. */
export interface Backend {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly link: Observable<LinkState>;
  /** Gives `work` sole use of the reader. The sender's signal also aborts when the reader is closed. */
  exclusive<Value>(work: (sender: CommandSender) => Promise<Value>, options: SenderOptions): Promise<Value>;
  run(options: RunOptions): Run;
  counters(): Counters;
  close(): Promise<void>;
}
