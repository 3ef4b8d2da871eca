import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { oneOf, positive } from '@rxfid/codec/internal';
import { asyncScheduler, filter, Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import { keyFunction } from '../keyed/key.js';
import { DEFAULT_MAX_TAGS, keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { IdleTimer } from '../time/idle-timer.js';
import type { ReaderClock } from '../time/reader-clock.js';
import { StreamClock } from '../time/stream-clock.js';

/** The options of {@link dedupe}. */
export interface DedupeOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How long a tag is held back. A read exactly this much later passes. */
  readonly windowMs: number;
  /**
   * Where the window starts. Default: `'repeat'`.
   *
   * - `repeat`: at the read that passed, so a tag that stays is reported once in each window.
   * - `quiet`: at the tag's latest read, so it stays quiet for as long as it keeps being read. Time in which
   *   its reader could not see tags does not count.
   */
  readonly mode?: 'repeat' | 'quiet';
}

/**
 * Passes a tag's first read, and its next one once the window has passed.
 *
 * ```text
 * reads                                    a-a-ab-a-a-----a-|
 * dedupe({ windowMs: 4 })                  a---ab---a-----a-|
 * dedupe({ windowMs: 4, mode: 'quiet' })   a----b---------a-|
 * ```
 *
 * No read is delayed, so completion and errors pass at once, as do events that are not reads. An evicted
 * tag's next read passes early.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { dedupe } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(dedupe({ windowMs: 2000 })).subscribe((read) => console.log(read.epc));
 * ```
 */
export function dedupe<Event extends InventoryEvent>(
  options: DedupeOptions<NoInfer<Extract<Event, TagRead>>>,
): MonoTypeOperatorFunction<Event> {
  const types = { windowMs: positive(), mode: oneOf('repeat', 'quiet'), ...keyedOptionTypes() };
  checkOptions('dedupe', options, types, ['windowMs']);
  const { scheduler = asyncScheduler } = options;

  return (source) =>
    new Observable<Event>((subscriber) => {
      const windows = new Windows(options as DedupeOptions);
      // Events sweep the windows. This frees the memory when no more events come.
      const idle = new IdleTimer(scheduler, options.windowMs, () => windows.sweep(options.windowMs));
      subscriber.add(idle);
      const passes = (event: Event): boolean => {
        idle.touch();
        return windows.passes(event);
      };
      source.pipe(filter(passes)).subscribe(subscriber);
    });
}

/** Each tag's window, in a `Map` that is swept once a window. */
class Windows {
  /** When each tag's window ends, on the clock that `#timeFor` gives. */
  readonly #ends = new Map<string, number>();
  /** In quiet mode, the reader that last read each tag, for reads that name one. */
  readonly #readers = new Map<string, ReaderClock>();
  /** The events' times, made into one line that survives a clock step. */
  readonly #clock = new StreamClock();
  readonly #unnamedReader = this.#clock.reader;
  readonly #keyOf: (read: TagRead) => string;
  readonly #windowMs: number;
  readonly #isQuiet: boolean;
  #sweepAt = -Infinity;
  /** The windows as they were when the map was last found full, with the first to end at the back. */
  #evictionOrder: [key: string, end: number][] = [];

  constructor(private readonly options: DedupeOptions) {
    this.#keyOf = keyFunction(options.key);
    this.#windowMs = options.windowMs;
    this.#isQuiet = options.mode === 'quiet';
  }

  passes(event: InventoryEvent): boolean {
    const clock = this.#clock;
    clock.moveTo(clock.timeOf(event), event);
    if (this.#isQuiet) clock.reader.follow(event, clock.now);
    if (clock.now >= this.#sweepAt) this.sweep(0);
    if (event.type !== 'read') return true;

    const key = this.#keyOf(event);
    const end = this.#ends.get(key);
    const passes = end === undefined || end <= this.#timeFor(key);
    if (end === undefined) this.#makeRoom();
    if (passes || this.#isQuiet) this.#startWindow(key);
    return passes;
  }

  /** Forgets the windows that have ended, or will have after `idleMs` more without an event. */
  sweep(idleMs: number): void {
    this.#ends.forEach((end, key) => {
      if (end <= this.#timeFor(key, idleMs)) this.#forget(key);
    });
    this.#sweepAt = this.#clock.now + this.#windowMs;
    this.#evictionOrder = [];
  }

  #startWindow(key: string): void {
    if (this.#isQuiet && (this.#clock.reader !== this.#unnamedReader || this.#readers.size > 0)) {
      this.#readers.set(key, this.#clock.reader);
    }
    this.#ends.set(key, this.#timeFor(key) + this.#windowMs);
  }

  /** The present. A quiet window runs only while the reader that last read its tag is listening. */
  #timeFor(key: string, laterMs = 0): number {
    const now = this.#clock.now + laterMs;
    if (!this.#isQuiet) return now;
    const reader = this.#readers.size > 0 ? this.#readers.get(key) : undefined;
    return (reader ?? this.#unnamedReader).listenedMs(now);
  }

  #makeRoom(): void {
    const { maxTags = DEFAULT_MAX_TAGS, onEvict } = this.options;
    while (this.#ends.size >= maxTags) {
      if (this.#evictionOrder.length === 0) {
        const leftMs = ([key, end]: [string, number]): number => end - this.#timeFor(key);
        this.#evictionOrder = [...this.#ends].sort((one, other) => leftMs(one) - leftMs(other)).reverse();
      }
      const [key, end] = this.#evictionOrder.pop()!;
      if (this.#ends.get(key) !== end) continue;
      const hasEnded = end <= this.#timeFor(key);
      this.#forget(key);
      if (!hasEnded) onEvict?.({ operator: 'dedupe', key, time: this.#clock.stamp() });
    }
  }

  #forget(key: string): void {
    this.#ends.delete(key);
    if (this.#isQuiet) this.#readers.delete(key);
  }
}
