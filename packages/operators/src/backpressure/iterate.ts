import type { Observable } from 'rxjs';
import type { QueueCounters, QueueOptions } from './options.js';
import { Queue } from './queue.js';

/** A stream for `for await`. It can be iterated once. */
export interface Iteration<T> extends AsyncIterableIterator<T> {
  /** The counters as they stand now. An item counts as delivered when the loop gets it. */
  readonly counters: QueueCounters;
}

/**
 * A `for await` view of a stream, through a bounded queue. When the loop falls behind, the radio pauses, or
 * whatever else `whenFull` says. It subscribes when the loop starts, and leaving the loop unsubscribes.
 *
 * ```text
 * source  -a-b-c-|
 * loop    -a-----b-----c-----|
 * ```
 *
 * When the source completes, the loop gets what is queued and ends. When the source fails, the loop gets what
 * is queued and then throws.
 *
 * @example
 * ```ts
 * import { inventory, iterate } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 * declare function isWanted(epc: string): Promise<boolean>;
 *
 * for await (const read of iterate(inventory(reader))) {
 *   if (await isWanted(read.epc)) break;
 * }
 * ```
 */
export function iterate<T>(source: Observable<T>, options: QueueOptions<T> = {}): Iteration<T> {
  const queue = new Queue(source, options);
  // An async generator would make return() wait for a pending next(), which on a quiet stream is for ever.
  return {
    get counters(): QueueCounters {
      return queue.counters;
    },

    async next(): Promise<IteratorResult<T>> {
      queue.start();
      while (!queue.isExhausted) {
        if (queue.isReady()) {
          queue.confirm(1);
          return { done: false, value: queue.take() };
        }
        await queue.change();
      }
      queue.close();
      const { failure } = queue;
      queue.failure = undefined;
      if (failure) throw failure.error;
      return { done: true, value: undefined };
    },

    return(): Promise<IteratorResult<T>> {
      queue.close();
      return Promise.resolve({ done: true, value: undefined });
    },

    [Symbol.asyncIterator](): Iteration<T> {
      return this;
    },
  };
}
