import {
  catchError,
  defer,
  EMPTY,
  isObservable,
  map,
  merge,
  type Observable,
  type ObservedValueOf,
} from 'rxjs';
import { isPausable, pauseAll, type Pausable } from '../backpressure/options.js';
import { StreamError } from '../error.js';

/** An item with its reader's name. */
export type Labelled<T> = T & {
  /** The reader's name. */
  readonly reader: string;
};

/** An inventory, or several merged, as far as merging needs to know it. */
export interface InventoryLike<Item, Event> extends Observable<Item>, Pausable {
  /** Every event of the same run. */
  readonly events: Observable<Event>;
  /** Ends the run. Reads already on the wire still arrive. */
  stop(): void;
}

/** Options of {@link mergeReaders}. */
export interface MergeOptions {
  /** Called as soon as a reader's stream fails. Throw to end them all. Default: a line on `console.error`. */
  readonly onFailure?: (reader: string, error: unknown) => void;
}

type OnFailure = NonNullable<MergeOptions['onFailure']>;

/**
 * Merges the inventories of several readers, and labels each item with its reader's name. The result works
 * like one inventory: `events` merges their events, and `pause()` and `stop()` reach them all.
 *
 * ```text
 * dock    -a-----b--#
 * door    ----c--------d--|
 * merged  -a--c--b-----d--|      and onFailure('dock', error)
 * ```
 *
 * It completes when every reader has ended. A reader's failure goes to `onFailure`, and the rest go
 * on. Only when all have failed does the stream fail, with the last one's error.
 *
 * @example
 * ```ts
 * import { inventory, mergeReaders } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const dock: Reader, door: Reader;
 *
 * mergeReaders(
 *   { dock: inventory(dock), door: inventory(door) },
 *   { onFailure: (name, error) => console.error(`${name} is down`, error) },
 * ).subscribe((read) => console.log(read.reader, read.epc));
 * ```
 */
export function mergeReaders<Runs extends Record<keyof Runs, InventoryLike<object, object>>>(
  runs: Runs,
  options?: MergeOptions,
): InventoryLike<
  Labelled<ObservedValueOf<Runs[keyof Runs]>>,
  Labelled<ObservedValueOf<Runs[keyof Runs]['events']>>
>;
/**
 * Merges any streams of objects in the same way, such as inventories that have been through `pipe()`.
 * An item that already has a reader's name, `door`, gets both: `north/door`.
 */
export function mergeReaders<Streams extends Record<keyof Streams, Observable<object>>>(
  streams: Streams,
  options?: MergeOptions,
): Observable<Labelled<ObservedValueOf<Streams[keyof Streams]>>>;
export function mergeReaders(
  streams: Record<string, Observable<object>>,
  { onFailure = warn }: MergeOptions = {},
): Observable<object> {
  const named = Object.entries(streams);
  for (const [name, stream] of named) {
    if (isObservable(stream)) continue;
    throw new StreamError(
      'invalid-option',
      `mergeReaders needs an Observable for ${JSON.stringify(name)}. Pass inventory(reader), not the reader.`,
    );
  }

  const report = oncePerError(onFailure);
  const merged = mergeNamed(named, report);
  if (!named.every(isNamedRun)) return merged;
  const runs = named.map(([, run]) => run);
  return Object.assign(merged, {
    events: mergeNamed(
      named.map(([name, run]) => [name, run.events]),
      report,
    ),
    pause: () => pauseAll(runs),
    stop: () => runs.forEach((run) => run.stop()),
  });
}

function isNamedRun(entry: [string, Observable<object>]): entry is [string, InventoryLike<object, object>] {
  const run = entry[1] as Partial<InventoryLike<object, object>>;
  return isObservable(run.events) && typeof run.stop === 'function' && isPausable(run);
}

/** A run's reads and its events fail with the same error, which is one failure. */
function oncePerError(onFailure: OnFailure): OnFailure {
  const reported = new Map<string, unknown>();
  return (reader, error) => {
    if (reported.has(reader) && reported.get(reader) === error) return;
    reported.set(reader, error);
    onFailure(reader, error);
  };
}

function warn(reader: string, error: unknown): void {
  console.error(
    `Reader ${JSON.stringify(reader)} failed: ${error instanceof Error ? error.message : String(error)}`,
  );
}

function mergeNamed(named: [string, Observable<object>][], onFailure: OnFailure): Observable<object> {
  return defer(() => {
    let failures = 0;
    const labelled = named.map(([name, stream]) =>
      stream.pipe(
        map((item) => label(item, name)),
        catchError((error: unknown) => {
          onFailure(name, error);
          if (++failures === named.length) throw error;
          return EMPTY;
        }),
      ),
    );
    return merge(...labelled);
  });
}

function label(item: { readonly reader?: string }, name: string): object {
  return { ...item, reader: item.reader === undefined ? name : `${name}/${item.reader}` };
}
