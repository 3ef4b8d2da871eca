import type { RunEvent } from '@rxfid/codec';
import { checkOrThrow, integer } from '@rxfid/codec/internal';
import type { Scheduler } from '@rxfid/reader';
import type * as t from 'io-ts';
import type { ObservableInput } from 'rxjs';
import { StreamError } from '../error.js';
import { keyType, type TagKey } from '../keyed/key.js';

/** A source that can be held back: an inventory, merged readers, or anything of your own. */
export interface Pausable {
  /** Holds the source back until the returned function is called. */
  pause(): () => void;
}

/**
 * What a full queue does.
 *
 * - A {@link Pausable}, such as the inventory: pause it, and resume at the low-water mark. Nothing is dropped.
 * - An array of them: pause them all.
 * - `keep-latest`: keep only the latest item of each tag. With more tags than places, drop the oldest.
 * - `drop-oldest`: drop the oldest item.
 * - `fail`: stop the source, deliver what is queued, and then fail with the code `overflow`.
 */
export type FullPolicy = Pausable | readonly Pausable[] | 'keep-latest' | 'drop-oldest' | 'fail';

/** Options of the queue between a stream and a slow consumer. */
export interface QueueOptions<T> {
  /**
   * What to do when the queue is full. Default: pause the source if it has `pause()`, and otherwise `fail`.
   * The result of `pipe()` has no `pause()`, so name the inventory here.
   */
  readonly whenFull?: FullPolicy;
  /** How many items may wait before the queue is full. Default 1,000. */
  readonly capacity?: number;
  /** The depth at which a paused source is resumed. Default: half the capacity. */
  readonly resumeAt?: number;
  /**
   * How many items may arrive beyond the capacity after a pause: reads already on the wire, and windows that
   * close. One more fails the queue with the code `overflow`. Default 300,000.
   */
  readonly maxOvershoot?: number;
  /** What counts as one tag for `keep-latest`. A function gives `undefined` for an item with no tag. Default `'epc'`. */
  readonly key?: Extract<TagKey, string> | ((item: Exclude<T, RunEvent>) => string | number | undefined);
  /** Called with each item that is dropped. */
  readonly onDrop?: (item: T) => void;
  /**
   * Gives up at once: stops the source if it still runs, and counts what is left as `abandoned`.
   * For a second key, pass `keypress().pipe(skip(1))`. Default: never.
   */
  readonly abandon?: ObservableInput<unknown> | AbortSignal;
  /** The clock that makes a busy consumer yield to the event loop. Default: real time. */
  readonly scheduler?: Scheduler;
}

/** The account of a queue. Once it has ended, `received` is `delivered + dropped + abandoned`. */
export interface QueueCounters {
  /** Items that the source emitted. */
  readonly received: number;
  /** Items that the consumer has dealt with. */
  readonly delivered: number;
  /** Items that found no place in the queue. */
  readonly dropped: number;
  /** Items that were waiting, or in the consumer's hands, when the queue was abandoned or the consumer failed. */
  readonly abandoned: number;
  /** Items that are waiting now. */
  readonly depth: number;
  /** The most items that ever waited. */
  readonly peakDepth: number;
  /** How often the source was paused. */
  readonly pauses: number;
}

/** The policy and its limits, checked and with defaults filled in. */
export interface Limits {
  readonly policy: Exclude<FullPolicy, readonly Pausable[]>;
  readonly capacity: number;
  readonly resumeAt: number;
  /** The depth at which one more item is an overflow. */
  readonly maxDepth: number;
}

export function isPausable(value: unknown): value is Pausable {
  return typeof (value as Partial<Pausable> | null | undefined)?.pause === 'function';
}

/** Holds every source until the returned function is called. */
export function pauseAll(sources: readonly Pausable[]): () => void {
  const releases = sources.map((source) => source.pause());
  return () => releases.forEach((release) => release());
}

/** Gives an option of a queue, or throws if it does not have its type. */
export function checked<Value>(name: string, value: unknown, type: t.Type<Value>): Value {
  return checkOrThrow(type, value, name, (message) => new StreamError('invalid-option', message));
}

export function limitsOf<T>(source: unknown, options: QueueOptions<T>): Limits {
  const policy = options.whenFull ?? (isPausable(source) ? source : 'fail');
  const capacity = checked('capacity', options.capacity ?? 1000, integer(1));
  const resumeAt = checked(
    'resumeAt',
    options.resumeAt ?? Math.floor(capacity / 2),
    integer(0, capacity - 1),
  );
  const maxOvershoot = checked('maxOvershoot', options.maxOvershoot ?? 300_000, integer(0));
  if (options.key !== undefined) checked('key', options.key, keyType());
  const limits = { capacity, resumeAt };

  const sources: unknown[] = [policy].flat();
  if (sources.length > 0 && sources.every(isPausable)) {
    return { ...limits, policy: { pause: () => pauseAll(sources) }, maxDepth: capacity + maxOvershoot };
  }
  if (policy === 'fail') return { ...limits, policy, maxDepth: capacity };
  if (policy === 'keep-latest' || policy === 'drop-oldest') return { ...limits, policy, maxDepth: Infinity };
  throw new StreamError(
    'invalid-option',
    "whenFull must be the inventory to pause, 'keep-latest', 'drop-oldest' or 'fail'. " +
      'To pause, pass the result of inventory() itself, before any pipe().',
  );
}
