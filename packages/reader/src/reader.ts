import type { Observable } from 'rxjs';
import type { Backend, Counters } from './backend.js';
import { Caller } from './calls/caller.js';
import { descriptorCalls, type DescriptorCalls } from './calls/descriptors.js';
import { gpioCalls, type GpioCalls } from './calls/gpio.js';
import { sendRaw, type SendOptions } from './calls/raw.js';
import { settingsCalls, type SettingsCalls } from './calls/settings.js';
import { systemCalls, type SystemCalls } from './calls/system.js';
import type { LinkState } from './connection/link-state.js';
import type { RunOptions } from './inventory/options.js';
import type { Run } from './inventory/run.js';
import type { Scheduler } from './scheduler.js';
import { tagCalls, type ReaderTagCalls } from './tags/calls.js';

/**
 * One reader. Calls take turns, in order. A call during an inventory suspends the inventory, and the gap is reported.
 * While the link is down, calls reject with the code `disconnected` and inventories wait.
 */
export interface Reader extends SettingsCalls, GpioCalls, DescriptorCalls, SystemCalls, ReaderTagCalls {
  /** The name of the transport or capture. */
  readonly name: string;
  /** The state of the link now, and after each change. It completes once the link is closed. */
  readonly link: Observable<LinkState>;
  /**
   * The clock of this reader's events. Give it to operators, so that they keep a replayed capture's time. For RxJS's own
   * operators, pass it through {@link toRxjsScheduler}.
   */
  readonly scheduler: Scheduler;
  /** Totals since `connect()`. */
  counters(): Counters;
  /**
   * Starts an inventory. Most programs use `inventory()` of `@rxfid/operators`, which adds sharing, a stop signal and
   * types that follow the options. Throws `busy` if one is running.
   */
  run(options?: RunOptions): Run;
  /**
   * Sends one raw command, and gives the lines of its reply, up to the last 1,024. It rejects if the reader refuses the
   * command. An inventory command runs until it ends or the signal aborts, and then resolves. Before one that runs
   * descriptors, those that change tags are switched off, unless `arm` is allowed.
   */
  send(command: string, options?: SendOptions): Promise<string[]>;
  /** Stops the radio, cleans up and releases the link, within 3 seconds. It never rejects, and may be called again. */
  close(): Promise<void>;
}

/**
 * A reader that `await using` closes at the end of its block. Where TypeScript's `lib` has no `Symbol.asyncDispose`, it
 * is a plain {@link Reader}.
 */
export type DisposableReader = Reader &
  Record<
    SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol } ? Key : never,
    () => Promise<void>
  >;

export function createReader(backend: Backend): DisposableReader {
  const caller = new Caller(backend);
  // Compilers use this symbol for `await using` on a platform that lacks the real one.
  const asyncDispose =
    (Symbol as { asyncDispose?: symbol }).asyncDispose ?? Symbol.for('Symbol.asyncDispose');
  const reader: Reader = {
    name: backend.name,
    link: backend.link,
    scheduler: backend.scheduler,
    counters: () => backend.counters(),
    run: (options = {}) => backend.run(options),
    send: (command, options = {}) => sendRaw(backend, command, options),
    close: () => backend.close(),
    ...settingsCalls(caller),
    ...gpioCalls(caller),
    ...descriptorCalls(caller),
    ...systemCalls(caller),
    ...tagCalls(backend),
  };
  return Object.assign<Reader, object>(reader, { [asyncDispose]: () => backend.close() }) as DisposableReader;
}
