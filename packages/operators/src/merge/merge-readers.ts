import type { EventBase } from '@rxfid/codec';
import {
  asyncScheduler,
  catchError,
  concat,
  defer,
  isObservable,
  map,
  merge,
  of,
  throwError,
  type Observable,
  type ObservedValueOf,
  type TimestampProvider,
} from 'rxjs';
import { isPausable, pauseAll, type Pausable } from '../backpressure/options.js';
import { StreamError } from '../error.js';

/** One reader's stream failed. The other readers go on. */
export interface FailedEvent extends EventBase {
  /** Tells this event from the others. */
  readonly type: 'failed';
  /** The reader's name. */
  readonly reader: string;
  /** What its stream failed with. */
  readonly error: unknown;
}

/** What merged streams of `T` emit: each item with its reader's name, and each reader's failure. */
export type Merged<T> = (T & { /** The reader's name. */ readonly reader: string }) | FailedEvent;

/** An inventory, or several merged, as far as merging needs to know it. */
export interface InventoryLike<Item, Event> extends Observable<Item>, Pausable {
  /** Every event of the same run. */
  readonly events: Observable<Event>;
  /** Ends the run. Reads already on the wire still arrive. */
  stop(): void;
}

/** Options of {@link mergeReaders}. */
export interface MergeOptions {
  /** The clock that gives a failure its time. Default: real time. */
  readonly scheduler?: TimestampProvider;
}

/**
 * Merges the inventories of several readers, and labels each item with its reader's name. The result works
 * like one inventory: `events` merges their events, and `pause()` and `stop()` reach them all.
 *
 * ```text
 * dock    -a-----b--#
 * door    ----c--------d--|
 * merged  -a--c--b--F--d--|      F is { type: 'failed', reader: 'dock', error }
 * ```
 *
 * It completes when every reader has ended. A reader's failure becomes a {@link FailedEvent} and the rest go
 * on. Only when all have failed does the stream fail, with the last one's error.
 *
 * @example
 * ```ts
 * import { inventory, mergeReaders } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const dock: Reader, door: Reader;
 *
 * mergeReaders({ dock: inventory(dock), door: inventory(door) }).subscribe((event) => {
 *   if (event.type === 'failed') console.error(`${event.reader} failed`, event.error);
 *   else console.log(event.reader, event.epc);
 * });
 * ```
 */
export function mergeReaders<Runs extends Record<keyof Runs, InventoryLike<object, object>>>(
  runs: Runs,
  options?: MergeOptions,
): InventoryLike<
  Merged<ObservedValueOf<Runs[keyof Runs]>>,
  Merged<ObservedValueOf<Runs[keyof Runs]['events']>>
>;
/**
 * Merges any streams of objects in the same way, such as inventories that have been through `pipe()`.
 * An item that already has a reader's name, `door`, gets both: `north/door`.
 */
export function mergeReaders<Streams extends Record<keyof Streams, Observable<object>>>(
  streams: Streams,
  options?: MergeOptions,
): Observable<Merged<ObservedValueOf<Streams[keyof Streams]>>>;
export function mergeReaders(
  streams: Record<string, Observable<object>>,
  { scheduler = asyncScheduler }: MergeOptions = {},
): Observable<object> {
  const named = Object.entries(streams);
  for (const [name, stream] of named) {
    if (isObservable(stream)) continue;
    throw new StreamError(
      'invalid-option',
      `mergeReaders needs an Observable for ${JSON.stringify(name)}. Pass inventory(reader), not the reader.`,
    );
  }

  const merged = mergeNamed(named, scheduler);
  if (!named.every(isNamedRun)) return merged;
  const runs = named.map(([, run]) => run);
  return Object.assign(merged, {
    events: mergeNamed(
      named.map(([name, run]) => [name, run.events]),
      scheduler,
    ),
    pause: () => pauseAll(runs),
    stop: () => runs.forEach((run) => run.stop()),
  });
}

function isNamedRun(entry: [string, Observable<object>]): entry is [string, InventoryLike<object, object>] {
  const run = entry[1] as Partial<InventoryLike<object, object>>;
  return isObservable(run.events) && typeof run.stop === 'function' && isPausable(run);
}

function mergeNamed(named: [string, Observable<object>][], clock: TimestampProvider): Observable<object> {
  return defer(() => {
    let failures = 0;

    function report(reader: string, error: unknown): Observable<FailedEvent> {
      const failed = of<FailedEvent>({ type: 'failed', reader, time: clock.now(), error });
      if (++failures < named.length) return failed;
      return concat(
        failed,
        throwError(() => error),
      );
    }

    const labelled = named.map(([name, stream]) =>
      stream.pipe(
        map((item) => label(item, name)),
        catchError((error: unknown) => report(name, error)),
      ),
    );
    return merge(...labelled);
  });
}

function label(item: { readonly reader?: string }, name: string): object {
  return { ...item, reader: item.reader === undefined ? name : `${name}/${item.reader}` };
}
