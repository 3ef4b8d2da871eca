import { integer } from '@rxfid/codec/internal';
import {
  defaultIfEmpty,
  firstValueFrom,
  fromEvent,
  isObservable,
  lastValueFrom,
  takeUntil,
  type Observable,
} from 'rxjs';
import { checked, type QueueCounters, type QueueOptions } from './options.js';
import { Queue } from './queue.js';

/**
 * Deals with one item or batch. If it returns a promise or an Observable, the queue waits for that to end.
 * `signal` is aborted if the queue is abandoned, or another call fails, while this call is under way.
 */
export type Consumer<T> = (item: T, signal: AbortSignal) => unknown;

/** Options of {@link consume}. */
export interface ConsumeOptions<T> extends QueueOptions<T> {
  /** How many calls of the consumer may be under way at once, up to 10,000. They start in order. Default 1. */
  readonly concurrency?: number;
}

/** Options of {@link consumeBatches}. */
export interface BatchOptions<T> extends ConsumeOptions<T> {
  /** The most items in one batch. Default 500. */
  readonly maxBatchSize?: number;
}

/** A consumer at work. Await it for the final counters. */
export interface Consumption extends Promise<QueueCounters> {
  /** The counters as they stand now. They can still be read after a failure. */
  readonly counters: QueueCounters;
}

/**
 * Runs an async consumer over a stream, through a bounded queue. This is `concatMap` with a limit: when the
 * consumer falls behind, the radio pauses, or whatever else `whenFull` says. It subscribes at once.
 *
 * ```text
 * source    -a-b-c-d-------e-|         capacity 3
 * radio     -------pause-resume
 * consumer  -a------b-----c-----d-----e-----|
 * ```
 *
 * When the source completes, the queue drains and the promise resolves. When the source fails, the queue
 * drains and the promise rejects. When the consumer fails, the source is stopped and the promise rejects at once.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { consume, dedupe, inventory } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 * declare function save(read: TagRead): Promise<void>;
 *
 * const run = inventory(reader);
 * await consume(run.pipe(dedupe({ windowMs: 2000 })), save, { whenFull: run });
 * ```
 */
export function consume<T>(
  source: Observable<T>,
  consumer: Consumer<T>,
  options: ConsumeOptions<T> = {},
): Consumption {
  return run(source, ([item], signal) => consumer(item as T, signal), 1, options);
}

/**
 * Like {@link consume}, but hands over everything that is waiting as one array. It never waits for a batch to
 * fill: batches are small while the consumer keeps up, and grow as it falls behind.
 *
 * ```text
 * source    -a-b-c-d-------e-|
 * consumer  -[a]----[b,c,d]--[e]----|
 * ```
 *
 * It completes and fails as {@link consume} does. The counters count items, not batches.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { consumeBatches, inventory } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 * declare function insertRows(reads: TagRead[]): Promise<void>;
 *
 * await consumeBatches(inventory(reader), insertRows, { maxBatchSize: 200 });
 * ```
 */
export function consumeBatches<T>(
  source: Observable<T>,
  consumer: Consumer<T[]>,
  options: BatchOptions<T> = {},
): Consumption {
  return run(source, consumer, checked('maxBatchSize', options.maxBatchSize ?? 500, integer(1)), options);
}

function run<T>(
  source: Observable<T>,
  consumer: Consumer<T[]>,
  batchSize: number,
  options: ConsumeOptions<T>,
): Consumption {
  const concurrency = checked('concurrency', options.concurrency ?? 1, integer(1, 10_000));
  const queue = new Queue(source, options);

  async function work(): Promise<void> {
    // One for each worker, since Node warns about more than ten listeners on a signal.
    const controller = new AbortController();
    queue.closed.subscribe(() => {
      if (queue.counters.abandoned > 0) controller.abort();
    });
    while (!queue.isExhausted) {
      if (!queue.isReady()) {
        await queue.change();
        continue;
      }
      const items = queue.takeUpTo(batchSize);
      const result = consumer(items, controller.signal);
      await (isObservable(result) ? endOf(result, controller.signal) : result);
      queue.confirm(items.length);
    }
  }

  // Closing, not the workers, settles the result: a consumer that hangs must not hold up an abandon.
  const closed = firstValueFrom(queue.closed);
  Promise.all(Array.from({ length: concurrency }, work)).then(
    () => queue.close(),
    (error: unknown) => queue.close({ error }),
  );
  queue.start();

  const result = closed.then(() => {
    if (queue.failure) throw queue.failure.error;
    return queue.counters;
  });
  return Object.defineProperty(result, 'counters', { get: () => queue.counters }) as Consumption;
}

function endOf(work: Observable<unknown>, signal: AbortSignal): Promise<unknown> {
  return lastValueFrom(work.pipe(takeUntil(fromEvent(signal, 'abort')), defaultIfEmpty(undefined)));
}
