import type { TagRead } from '@rxfid/codec';
import type { Context, Tracker } from '../keyed/keyed.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { TagRef } from '../keyed/tag-ref.js';
import type { Entry } from '../keyed/tag-table.js';
import type { CycleEvent } from './events.js';

/** A tag of the current set. */
export interface Member {
  /** Its best read in the last cycle that had one. */
  read: TagRead;
  readInCycle: boolean;
  /** Whether the last report listed it. */
  reported: boolean;
}

export interface CycleSettings {
  readonly periodMs: number;
  readonly stableMs: number;
  readonly maxIdleCycles: number;
}

/** Keeps the current set, and decides when each cycle ends. */
export class CycleTracker implements Tracker<TagRead, Member> {
  readonly deadline = {
    dueAt: (): number => this.#endsAt,
    fire: (): void => this.#endCycle(),
    flush: (): void => {
      if (this.#hadRead) this.context.emit({ ...this.#report(() => false), partial: true });
    },
  };

  #startedAt: number | undefined;
  /** `Infinity` before the first event, and while reports rest. */
  #endsAt = Infinity;
  #hadEvent = false;
  #hadRead = false;
  #idleCycles = 0;
  #evicted: TagRef[] = [];

  constructor(
    private readonly context: Context<Member, CycleEvent>,
    private readonly settings: CycleSettings,
  ) {}

  onEvent(): void {
    if (this.#endsAt === Infinity) this.#wake();
    this.#hadEvent = true;
  }

  read(read: TagRead, key: string): void {
    const { table, clock } = this.context;
    const entry = table.get(key) ?? table.add(key, { read, readInCycle: false, reported: false }, Infinity);
    table.renew(entry, Infinity);
    this.#hadRead = true;

    const member = entry.state;
    if (member.readInCycle) {
      if ((read.rssi ?? -Infinity) >= (member.read.rssi ?? -Infinity)) member.read = read;
      return;
    }
    member.read = read;
    member.readInCycle = true;
    this.#setEnd(this.#startedAt ?? clock.now);
  }

  release(entry: Entry<Member>): void {
    if (entry.state.reported) this.#evicted.push(tagOf(entry));
  }

  #wake(): void {
    const { now } = this.context.clock;
    const { periodMs, stableMs } = this.settings;
    // Plain periods keep their rhythm across a rest. A stable set has no rhythm to keep.
    const intoCycleMs = stableMs === Infinity ? (now - (this.#startedAt ?? now)) % periodMs : 0;
    this.#setEnd(now - intoCycleMs);
  }

  #setEnd(startedAt: number): void {
    const { periodMs, stableMs } = this.settings;
    this.#startedAt = startedAt;
    this.#endsAt = Math.min(startedAt + periodMs, this.context.clock.now + stableMs);
  }

  #endCycle(): void {
    const { table, clock, emit } = this.context;
    const cycleMs = this.#ageMs();
    const report = this.#report(
      (entry) => entry.reader.listening && table.ageMs(entry) > Math.max(cycleMs, table.turnMs(entry)),
    );
    const isIdle = !this.#hadEvent && report.deletions.length === 0;
    this.#idleCycles = isIdle ? this.#idleCycles + 1 : 0;
    this.#hadEvent = this.#hadRead = false;
    this.#setEnd(clock.now);

    if (this.#idleCycles <= this.settings.maxIdleCycles) emit(report);
    else if (!this.#awaitsDeletion()) this.#endsAt = Infinity;
  }

  /** A tag that a gap kept in the set is deleted a cycle later, with or without another event. */
  #awaitsDeletion(): boolean {
    return [...this.context.table.values()].some((entry) => entry.reader.listening);
  }

  #report(hasLeft: (entry: Entry<Member>) => boolean): CycleEvent {
    const { table, clock } = this.context;
    const current: TagRef[] = [];
    const additions: TagRef[] = [];
    const deletions = this.#evicted;
    this.#evicted = [];

    for (const entry of table.values()) {
      const member = entry.state;
      const tag = tagOf(entry);
      if (!member.readInCycle && hasLeft(entry)) {
        table.remove(entry);
        deletions.push(tag);
        continue;
      }
      current.push(tag);
      if (!member.reported) additions.push(tag);
      member.reported = true;
      member.readInCycle = false;
    }
    const time = clock.stamp();
    return { type: 'cycle', time, startTime: time - this.#ageMs(), current, additions, deletions };
  }

  #ageMs(): number {
    const { now } = this.context.clock;
    return now - (this.#startedAt ?? now);
  }
}

function tagOf({ key, state: { read } }: Entry<Member>): TagRef {
  return withIdentity({ epc: read.epc, pc: read.pc }, key, read);
}
