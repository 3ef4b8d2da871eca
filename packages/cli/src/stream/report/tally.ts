import type { GapEvent, GapReason, InventoryEvent, StoppedEvent, TagRead } from '@rxfid/codec';
import type { LinkState } from '@rxfid/reader';
import type { Notices } from './notices.js';
import { counted, figure, refusalText, timeSpan } from './wording.js';

/** Distinct EPCs are counted up to here, so that a long run stays small. */
export const MAX_COUNTED_TAGS = 100_000;

export const GAP_CAUSES: Readonly<Record<GapReason, string>> = {
  backpressure: 'waiting for slow output',
  command: 'running a command',
  disconnected: 'the link was down',
  probe: 'checking a silent reader',
  reset: 'the reader reset',
  setup: 'changing the set-up',
};

/** Keeps the totals of a whole stream, and tells of each loss as it happens. */
export class Tally {
  /** Reads that passed the filters. */
  reads = 0;
  discarded = 0;
  emptyRounds = 0;
  evicted = 0;
  reconnects = 0;
  /** Reads that the reader counted and that never arrived, and the reverse. One run does not make up for another. */
  missing = 0;
  surplus = 0;
  runs = 0;
  cutRuns = 0;
  /** The length of the runs that have ended. */
  durationMs = 0;
  startTime: number | undefined;
  lastTime = 0;
  /** When a tag was last read for the first time. */
  lastNewTagTime: number | undefined;
  /** Why the radio is off, while it is. */
  pausedFor: GapReason | undefined;
  link: LinkState = { state: 'connected' };
  /** By their cause, in words. */
  readonly gaps = new Map<string, { readonly count: number; readonly ms: number }>();

  private heard = 0;
  private readonly epcs = new Set<string>();

  constructor(private readonly notices: Notices) {}

  /** Reads that a filter kept out. */
  get filtered(): number {
    return this.heard - this.reads;
  }

  get tagCount(): number {
    return this.epcs.size;
  }

  /** Such as `6 tags`. */
  get tags(): string {
    const { size } = this.epcs;
    return size > MAX_COUNTED_TAGS ? `more than ${figure(MAX_COUNTED_TAGS)} tags` : counted(size, 'tag');
  }

  hear(event: InventoryEvent): void {
    this.startTime ??= event.time;
    this.lastTime = event.time;
    switch (event.type) {
      case 'read':
        return void this.heard++;
      case 'empty':
        return void this.emptyRounds++;
      case 'discarded':
        this.discarded++;
        return this.notices.sayOften('discard', () => `Discarded a line (${event.reason}): ${event.text}`);
      case 'paused':
        return void (this.pausedFor = event.reason);
      case 'gap':
        return this.gap(event);
      case 'stopped':
        return this.stopped(event);
      case 'started':
        return;
    }
  }

  keep({ epc, time }: TagRead): void {
    this.reads++;
    if (this.epcs.size > MAX_COUNTED_TAGS || this.epcs.has(epc)) return;
    this.epcs.add(epc);
    this.lastNewTagTime = time;
  }

  evict(): void {
    this.evicted++;
    this.notices.sayOften('eviction', () => 'Gave up a tag early to make room. Raise --max-tags.');
  }

  follow(link: LinkState): void {
    const before = this.link;
    this.link = link;
    if (link.state === 'connected' && before.state === 'reconnecting') {
      this.reconnects++;
      this.notices.sayOften('reconnect', () => 'Reconnected.');
    }
    if (link.state === 'connected')
      link.refused?.forEach((setting) => this.notices.sayOften('refused', () => refusalText(setting)));
    if (link.state === 'reconnecting') {
      const { message } = link.error;
      if (before.state !== 'reconnecting') this.notices.sayOften('link', () => `${message} Reconnecting.`);
      else if (before.error.message !== message)
        this.notices.sayOften('retry', () => `Still trying. ${message}`);
    }
  }

  private gap({ reason, durationMs, stalled }: GapEvent): void {
    const cause = stalled ? 'the process was held up' : GAP_CAUSES[reason];
    const { count, ms } = this.gaps.get(cause) ?? { count: 0, ms: 0 };
    this.gaps.set(cause, { count: count + 1, ms: ms + durationMs });
    this.pausedFor = undefined;

    const message = `Not reading for ${timeSpan(durationMs)}: ${cause}.`;
    // An empty field is probed every few seconds, all night.
    if (reason === 'probe') this.notices.sayOnce(reason, `${message} More like this are only counted.`);
    else this.notices.sayOften(reason, () => message);
  }

  private stopped({ reason, summary }: StoppedEvent): void {
    this.runs++;
    if (reason === 'cut') this.cutRuns++;
    this.heard += summary.filtered;
    this.durationMs += summary.durationMs;
    this.missing += Math.max(summary.missing, 0);
    this.surplus += Math.max(-summary.missing, 0);
  }
}
