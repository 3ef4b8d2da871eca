import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { StreamError } from '../error.js';
import { withIdentity, type TagRef } from '../keyed/tag-ref.js';
import type { ReaderClock } from '../time/reader-clock.js';
import type { StreamClock } from '../time/stream-clock.js';
import type { CountReport } from './events.js';
import type { CountSettings } from './options.js';
import { StoppingRule } from './stopping-rule.js';
import { UnreadEstimate, type Sightings } from './unread-estimate.js';

/** A count that lacks only one reader's share, as that reader is down, waits this long for it. */
const READER_WAIT_MS = 20_000;

interface CountedTag {
  ref: TagRef;
  peakRssi: number;
  readonly sightings: Sightings;
}

/** The tags of one count, and whether it is over. */
export class Counter {
  readonly #tags = new Map<string, CountedTag>();
  readonly #estimate = new UnreadEstimate();
  readonly #rule: StoppingRule;
  /** Each reader's listening clock at its first event. */
  readonly #readers = new Map<ReaderClock, number>();
  #startedAt: number | undefined;
  #reads = 0;

  constructor(
    private readonly clock: StreamClock,
    private readonly keyOf: (read: TagRead) => string,
    private readonly settings: CountSettings,
  ) {
    this.#rule = new StoppingRule(this.#estimate, settings.confirmMs);
  }

  /** The stream time at which `maxDurationMs` is up. */
  get deadline(): number {
    return (this.#startedAt ?? Infinity) + this.settings.maxDurationMs;
  }

  get isComplete(): boolean {
    const hasListened = (reader: ReaderClock): boolean =>
      this.#listenedMs(reader) >= this.settings.minDurationMs;
    return this.#countedMs >= this.#rule.completeAtMs && [...this.#readers.keys()].every(hasListened);
  }

  /** Whether the count is complete, or going on is of no use. */
  get isOver(): boolean {
    return this.isComplete || this.#countedMs >= this.#giveUpAtMs;
  }

  /** Brings the stopping rule up to date, and gives the stream time at which time alone may next end the count. */
  check(): number {
    this.#rule.update(this.#countedMs);
    const limitsMs = [this.settings.minDurationMs, this.#rule.completeAtMs, this.#giveUpAtMs];
    const waitsMs = [...this.#readers.keys()]
      .filter((reader) => reader.listening)
      .flatMap((reader) => limitsMs.map((limitMs) => limitMs - this.#listenedMs(reader)));
    return this.clock.now + Math.ceil(Math.min(...waitsMs.filter((waitMs) => waitMs > 0)));
  }

  /** Takes in an event, and gives the tag if it is the first read of one. */
  add(event: InventoryEvent): TagRef | undefined {
    const { reader, now } = this.clock;
    this.#startedAt ??= now;
    reader.follow(event, now);
    if (!this.#readers.has(reader)) this.#readers.set(reader, reader.listenedMs(now));
    return event.type === 'read' ? this.#addRead(event, this.keyOf(event)) : undefined;
  }

  report(time: number, final: boolean): CountReport {
    const complete = this.isComplete;
    const count = this.#tags.size;
    const unread = complete || count > 0 ? this.#estimate.unread(this.#countedMs) : undefined;
    const elapsedMs = this.#startedAt === undefined ? 0 : this.clock.now - this.#startedAt;
    const tags = Array.from(this.#tags.values(), ({ ref }) => ref);
    const estimate = unread === undefined ? {} : { unread };
    return { time, final, complete, count, ...estimate, reads: this.#reads, elapsedMs, tags };
  }

  #addRead(read: TagRead, key: string): TagRef | undefined {
    const { epc, pc, rssi = -Infinity } = read;
    const tag = this.#tags.get(key);
    if (tag === undefined) this.#checkRoom();
    this.#reads += 1;
    if (tag === undefined) {
      const ref = withIdentity({ epc, pc }, key, read);
      this.#tags.set(key, { ref, peakRssi: rssi, sightings: this.#estimate.addTag(this.#countedMs) });
      this.#rule.onNewTag();
      return ref;
    }
    this.#estimate.addRead(tag.sightings, this.#countedMs);
    if (rssi > tag.peakRssi)
      Object.assign(tag, { ref: withIdentity({ epc, pc }, key, read), peakRssi: rssi });
    return undefined;
  }

  #checkRoom(): void {
    const { maxTags } = this.settings;
    if (this.#tags.size < maxTags) return;
    throw new StreamError(
      'overflow',
      `The count has found more than ${maxTags} tags. Raise maxTags, or count fewer at once.`,
    );
  }

  /** For how long the count has had a reader listening, as near as the busiest reader shows it. */
  get #countedMs(): number {
    let longestMs = 0;
    for (const reader of this.#readers.keys()) longestMs = Math.max(longestMs, this.#listenedMs(reader));
    return longestMs;
  }

  get #giveUpAtMs(): number {
    const { completeAtMs, giveUpAtMs } = this.#rule;
    const { minDurationMs } = this.settings;
    return Math.min(
      Math.max(giveUpAtMs, minDurationMs),
      Math.max(completeAtMs, minDurationMs) + READER_WAIT_MS,
    );
  }

  #listenedMs(reader: ReaderClock): number {
    return reader.listenedMs(this.clock.now) - this.#readers.get(reader)!;
  }
}
