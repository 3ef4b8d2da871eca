import type { Consumption, Pausable, QueueOptions } from '@rxfid/operators';
import { finalize, type Observable } from 'rxjs';
import type { StreamFlags } from '../flags/stream-flags.js';
import type { StreamEvent } from '../pipeline.js';
import type { Notices } from '../report/notices.js';
import { counted } from '../report/wording.js';

export interface OutletContext {
  readonly flags: StreamFlags;
  readonly source: Pausable;
  readonly notices: Notices;
  /** Stops the source. One outlet's end is the end of them all. */
  readonly stop: () => void;
}

/** One place that events go to, through a bounded queue of its own. */
export class Outlet {
  /** Resolves when the queue has drained or was abandoned, with what went wrong, if anything did. */
  readonly done: Promise<Error | undefined>;
  private readonly queue: Consumption;
  private offered = 0;

  constructor(
    private readonly name: string,
    events: Observable<StreamEvent>,
    { flags, source, notices, stop }: OutletContext,
    consume: (events: Observable<StreamEvent>, options: QueueOptions<StreamEvent>) => Consumption,
  ) {
    const { whenFull = 'pause', queue: capacity, key } = flags;
    // Counted apart from the queue, which no longer hears of the reads that arrive after it is abandoned.
    events.subscribe({ next: () => this.offered++, error: () => undefined });
    this.queue = consume(events.pipe(finalize(stop)), {
      whenFull: whenFull === 'pause' ? source : whenFull,
      capacity,
      key,
      onDrop: () => notices.sayOften(`drop ${name}`, () => `Dropped an event: ${name} is too slow.`),
    });
    this.done = this.queue.then(
      () => undefined,
      (error: Error) => ('code' in error && error.code === 'overflow' ? this.overflow(error) : error),
    );
  }

  /** Events that have been neither delivered nor dropped. */
  get left(): number {
    const { delivered, dropped } = this.queue.counters;
    return this.offered - delivered - dropped;
  }

  /** Its lines of the summary. */
  losses(): string[] {
    const { dropped } = this.queue.counters;
    return [
      ...(dropped > 0 ? [`  ${counted(dropped, 'event')} dropped: ${this.name} was too slow`] : []),
      ...(this.left > 0 ? [`  ${counted(this.left, 'event')} left unsent to ${this.name}`] : []),
    ];
  }

  private overflow(cause: Error): Error {
    const behind = counted(this.queue.counters.peakDepth, 'event');
    return new Error(
      `The queue for ${this.name} is full at ${behind}. Raise --queue, or change --when-full.`,
      {
        cause,
      },
    );
  }
}
