import { Observable } from 'rxjs';
import type { BatchOptions, LogBatch, StoredEvent } from '../../log/event-log.js';
import { positionOf } from './event-table.js';
import type { Store } from './store.js';

/** How many events one batch looks through for those of its types, so that no step takes long. */
const MAX_SCANNED = 10_000;

export interface Refusal {
  readonly message: string;
  readonly events: readonly StoredEvent[];
}

/** Where a reader of the log starts, and who hears of its progress. */
export interface Bookmark {
  readonly position: number;
  /** Events up to this position have been handed out, so retention can no longer take them from the reader. */
  taken?(position: number, lost: number): void;
  acknowledged?(position: number, lost: number, refusals: readonly Refusal[]): void;
}

/** Gives one batch at a time, so that a backlog of any size stays on disk. */
export function batches(
  store: Store,
  commits: Observable<void>,
  bookmark: Bookmark,
  { maxBatchSize = 100, types }: BatchOptions,
): Observable<LogBatch> {
  return new Observable((subscriber) => {
    let { position } = bookmark;
    let isBusy = false;
    let immediate: NodeJS.Immediate | undefined;

    function wake(): void {
      if (isBusy || position >= store.span.last) return;
      isBusy = true;
      immediate = setImmediate(() => {
        try {
          emitBatch();
        } catch (error) {
          subscriber.error(error);
        }
      });
    }

    function emitBatch(): void {
      const { first, last } = store.span;
      const lost = Math.max(0, first - 1 - position);
      const span = { first: position + lost + 1, last: Math.min(last, position + lost + MAX_SCANNED) };
      const events = store.events.within(span, maxBatchSize, types);
      const end = events.length === maxBatchSize ? positionOf(events.at(-1)!.id) : span.last;
      const refusals: Refusal[] = [];
      const batch: LogBatch = {
        events,
        lost,
        setAside(message, refused = events) {
          if (refused.length > 0) refusals.push({ message, events: refused });
        },
        acknowledge() {
          if (position >= end || subscriber.closed) return;
          position = end;
          isBusy = false;
          bookmark.acknowledged?.(end, lost, refusals);
          wake();
        },
      };
      bookmark.taken?.(end, lost);
      if (events.length === 0 && lost === 0) batch.acknowledge();
      else subscriber.next(batch);
    }

    subscriber.add(() => clearImmediate(immediate));
    wake();
    return commits.subscribe({
      next: wake,
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  });
}
