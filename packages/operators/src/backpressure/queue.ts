import { asyncScheduler, Subject, takeUntil, type Observable } from 'rxjs';
import { StreamError } from '../error.js';
import { toObservable } from '../inventory/stop-signal.js';
import { Fifo } from './fifo.js';
import { limitsOf, type Limits, type Pausable, type QueueCounters, type QueueOptions } from './options.js';
import { isMilestone, SheddingBacklog, tagKey } from './shedding.js';
import { TimeSlice } from './time-slice.js';

type Backlog<T> = Pick<SheddingBacklog<T>, 'size' | 'push' | 'shift'>;

/**
 * The bounded queue behind `consume` and `iterate`. The source pushes; takers poll `isReady`, and await
 * `change` when it says no. No consumer code runs inside the source's call stack.
 */
export class Queue<T> {
  /** Why the queue must fail once it has drained. The first cause wins. */
  failure: { readonly error: unknown } | undefined;

  /** Emits when the queue closes. */
  readonly closed = new Subject<void>();

  private state: 'idle' | 'filling' | 'draining' | 'closed' = 'idle';
  private backlog: Backlog<T>;
  private release: (() => void) | undefined;
  private readonly limits: Limits;
  private readonly slice: TimeSlice;
  private readonly waiters = new Fifo<() => void>();
  private readonly tally = { received: 0, delivered: 0, dropped: 0, abandoned: 0, peakDepth: 0, pauses: 0 };
  private readonly intakeEnded = new Subject<void>();

  constructor(
    private readonly source: Observable<T>,
    private readonly options: QueueOptions<T>,
  ) {
    this.limits = limitsOf(source, options);
    this.backlog = this.createBacklog();
    this.slice = new TimeSlice(options.scheduler ?? asyncScheduler, () => this.wake(this.backlog.size));
  }

  get counters(): QueueCounters {
    return { ...this.tally, depth: this.backlog.size };
  }

  /** Whether no item will ever be ready again. */
  get isExhausted(): boolean {
    return this.state === 'closed' || (this.state === 'draining' && this.backlog.size === 0);
  }

  /** Subscribes to the source, the first time it is called. */
  start(): void {
    if (this.state !== 'idle') return;
    this.state = 'filling';
    toObservable(this.options.abandon ?? [])
      .pipe(takeUntil(this.closed))
      .subscribe({ next: () => this.close(), error: (error: unknown) => this.close({ error }) });
    if (this.isExhausted) return;
    // takeUntil can also stop a source that is still emitting from inside subscribe().
    this.source.pipe(takeUntil(this.intakeEnded)).subscribe({
      next: (item) => this.offer(item),
      error: (error: unknown) => this.endIntake({ error }),
      complete: () => this.endIntake(),
    });
  }

  isReady(): boolean {
    return this.backlog.size > 0 && this.slice.hasTime();
  }

  /** Resolves when it is worth asking `isReady` and `isExhausted` again. */
  change(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  /** Takes the oldest item. Call `isReady` first, and `confirm` when the item has been dealt with. */
  take(): T {
    const item = this.backlog.shift();
    if (this.release && this.backlog.size <= this.limits.resumeAt) this.resume();
    if (this.isExhausted) this.wake(Infinity);
    return item;
  }

  takeUpTo(count: number): T[] {
    const items: T[] = [];
    while (items.length < count && this.backlog.size > 0) items.push(this.take());
    return items;
  }

  confirm(count: number): void {
    if (this.state !== 'closed') this.tally.delivered += count;
  }

  /** Ends everything now. Whatever has not been confirmed counts as abandoned. */
  close(failure?: Queue<T>['failure']): void {
    if (this.state === 'closed') return;
    this.endIntake(failure);
    this.state = 'closed';
    this.backlog = new Fifo();
    this.tally.abandoned = this.tally.received - this.tally.delivered - this.tally.dropped;
    this.slice.cancel();
    this.closed.next();
  }

  private createBacklog(): Backlog<T> {
    const { policy, capacity } = this.limits;
    if (policy !== 'keep-latest' && policy !== 'drop-oldest') return new Fifo();
    const { key = 'epc' } = this.options;
    const keyOf = typeof key === 'string' ? tagKey(key) : (key as (item: T) => unknown);
    return new SheddingBacklog(capacity, policy === 'keep-latest' ? keyOf : undefined, (item) =>
      this.drop(item),
    );
  }

  private offer(item: T): void {
    this.tally.received++;
    try {
      if (this.backlog.size < this.limits.maxDepth) this.admit(item);
      else this.overflow(item);
    } catch (error) {
      // From the user's key, onDrop or pause. RxJS would report it as unhandled and carry on.
      this.endIntake({ error });
    }
  }

  private admit(item: T): void {
    this.backlog.push(item);
    const depth = this.backlog.size;
    if (depth > this.tally.peakDepth) this.tally.peakDepth = depth;
    this.wake(1);
    const { policy, capacity } = this.limits;
    if (depth < capacity || this.release || typeof policy === 'string') return;
    // Pausing and resuming make milestones of their own, which must not set off the next pause.
    if (!isMilestone(item)) this.pause(policy);
  }

  private pause(source: Pausable): void {
    this.tally.pauses++;
    // The source may emit from inside pause(), and must not be paused a second time for that.
    this.release = () => undefined;
    this.release = source.pause();
  }

  private overflow(item: T): void {
    const { policy, maxDepth } = this.limits;
    const message =
      policy === 'fail'
        ? `The consumer fell more than ${maxDepth} items behind. Raise capacity, or set whenFull to ` +
          "the inventory (to pause it), 'keep-latest' or 'drop-oldest'."
        : `The queue passed ${maxDepth} items although its source was paused. ` +
          'Check that whenFull names the source of these items, or raise maxOvershoot.';
    this.endIntake({ error: new StreamError('overflow', message) });
    this.drop(item);
  }

  private drop(item: T): void {
    if (this.state === 'closed') return;
    this.tally.dropped++;
    this.options.onDrop?.(item);
  }

  private endIntake(failure?: Queue<T>['failure']): void {
    this.failure ??= failure;
    if (this.state === 'filling') {
      this.state = 'draining';
      // The hold is released after unsubscribing, so that the radio does not start only to stop again.
      this.intakeEnded.next();
      queueMicrotask(() => this.resume());
    }
    this.wake(Infinity);
  }

  private resume(): void {
    const release = this.release;
    this.release = undefined;
    release?.();
  }

  private wake(count: number): void {
    for (let woken = 0; woken < count && this.waiters.size > 0; woken++) this.waiters.shift()();
  }
}
