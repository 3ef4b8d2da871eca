import type { TagRead, Tid, XdataResult } from '@rxfid/codec';
import { describeEpc, type EpcDescription } from '@rxfid/gs1';
import type { PresenceEvent } from '@rxfid/operators';
import type { StreamFlags } from '../flags/stream-flags.js';
import type { TagEvent } from '../pipeline.js';

export const MAX_ROWS = 50_000;
/** The time over which a rate is averaged. */
const RATE_MS = 2000;
/** A tag that has been silent for this long has gone quiet. */
const QUIET_MS = 3000;
/** In a crowd a tag's turn comes rarely, so the others must also have been read this often each since. */
const QUIET_TURNS = 4;

/** A count a second, in which older events fade. */
export class Rate {
  private weight = 0;
  private since: number | undefined;
  private lastTime = 0;

  add(time: number): void {
    this.since ??= time;
    this.weight = this.weightAt(time) + 1;
    this.lastTime = time;
  }

  at(time: number): number {
    // Until it has been counting for a while, the weight has had less time to build up.
    const ageMs = Math.max(time - (this.since ?? time), RATE_MS / 4);
    return (this.weightAt(time) * 1000) / (RATE_MS * (1 - Math.exp(-ageMs / RATE_MS)));
  }

  private weightAt(time: number): number {
    return this.weight * Math.exp(-Math.max(0, time - this.lastTime) / RATE_MS);
  }
}

/** What is known of one tag. */
export interface Row {
  readonly epc: string;
  readonly description: EpcDescription;
  readonly rate: Rate;
  readonly xdata: Map<string, XdataResult>;
  count: number;
  lastSeen: number;
  rssi?: number;
  antenna?: number;
  state?: PresenceEvent['type'];
  /** How many reads of any tag there had been at its latest. */
  lastReadNumber: number;
  passes?: { readonly count: number; readonly lastTime: number };
  chip?: Tid;
}

/** A row for each tag, in the order in which they were first seen. */
export class TagRows {
  readonly rate = new Rate();
  /** How many rows were removed to make room. */
  forgotten = 0;
  private reads = 0;
  private lastReadTime = -Infinity;
  private readsBeforeSilence = 0;
  private readonly rows = new Map<string, Row>();

  constructor(
    private readonly key: StreamFlags['key'],
    private readonly maxRows = MAX_ROWS,
  ) {}

  get all(): Row[] {
    return [...this.rows.values()];
  }

  /** Whether a row fades, and gives way to others when the window is full. */
  isQuiet({ state, lastSeen, lastReadNumber }: Row, now: number): boolean {
    if (state === 'departed') return true;
    if (now - lastSeen <= QUIET_MS) return false;
    const wasAllSilent = now - this.lastReadTime > QUIET_MS || lastReadNumber <= this.readsBeforeSilence;
    return wasAllSilent || this.reads - lastReadNumber >= QUIET_TURNS * this.rows.size;
  }

  add(event: TagEvent): void {
    const row = this.rowFor(event.type === 'read' ? this.keyOf(event) : (event.key ?? event.epc), event);
    if (event.type === 'pass') {
      row.passes = { count: (row.passes?.count ?? 0) + 1, lastTime: event.time };
      return;
    }
    if (event.type !== 'read') {
      row.state = event.type;
      row.antenna = event.antenna;
      return;
    }
    row.count++;
    row.lastSeen = event.time;
    if (event.time - this.lastReadTime > QUIET_MS) this.readsBeforeSilence = this.reads;
    this.lastReadTime = event.time;
    row.lastReadNumber = ++this.reads;
    row.rssi = event.rssi;
    row.chip = event.chip ?? row.chip;
    // Presence knows better where a tag is than its latest read does.
    if (row.state === undefined) row.antenna = event.antenna;
    row.rate.add(event.time);
    this.rate.add(event.time);
    for (const [name, result] of Object.entries(event.xdata ?? {})) {
      if (result.ok || !row.xdata.get(name)?.ok) row.xdata.set(name, result);
    }
  }

  /** The same keys as the operators give, so that presence events find their rows. */
  private keyOf({ epc, antenna, reader, xdata }: TagRead): string {
    if (this.key === 'epc-antenna') return `${epc}@${reader ?? ''}/${antenna ?? ''}`;
    if (this.key === 'tid') return xdata?.tid?.ok ? xdata.tid.data : `epc:${epc}`;
    return epc;
  }

  private rowFor(key: string, { epc, pc, time }: TagEvent): Row {
    const known = this.rows.get(key);
    if (known) return known;
    if (this.rows.size >= this.maxRows) this.forgetQuietest();
    const row = {
      epc,
      description: describeEpc(epc, pc),
      rate: new Rate(),
      xdata: new Map(),
      count: 0,
      lastSeen: time,
      lastReadNumber: this.reads,
    };
    this.rows.set(key, row);
    return row;
  }

  /** A fifth goes at once, so that the sorting is rare. */
  private forgetQuietest(): void {
    const byAge = [...this.rows].sort(([, one], [, other]) => one.lastSeen - other.lastSeen);
    for (const [key] of byAge.slice(0, Math.ceil(this.maxRows / 5))) {
      this.rows.delete(key);
      this.forgotten++;
    }
  }
}
