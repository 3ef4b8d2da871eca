import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { describeEpc, type EpcDescription } from '@rxfid/gs1';
import type { Identified, PresenceEvent } from '@rxfid/operators';
import type { Output } from '../pipeline/pipeline.js';
import { Recent } from './recent.js';
import { WireLog } from './wire-log.js';

export const MAX_TAGS = 20_000;
export const MAX_PLOTTED_READS = 4000;
const MAX_EVENTS = 100;

/** A row of the tag table. */
export interface Tag {
  readonly epc: string;
  readonly identity: EpcDescription;
  isPresent: boolean;
  reads: number;
  antenna?: number;
  rssi?: number;
}

export type Sample = Pick<TagRead, 'epc' | 'time' | 'rssi' | 'antenna'>;

/** What one run has given, within fixed limits. Events only update it; the page draws it at its own pace. */
export class Results {
  /** In the order in which they were first seen. */
  readonly tags = new Map<string, Tag>();
  readonly samples = new Recent<Sample>(MAX_PLOTTED_READS);
  /** When each tag was first seen, up to the limit. Past it, a new tag cannot be told from a forgotten one. */
  readonly firstSeenTimes: number[] = [];
  readonly events = new Recent<Identified<PresenceEvent>>(MAX_EVENTS);
  readonly wire = new WireLog();
  /** Reads that went into the pipeline. */
  reads = 0;
  /** Reads that came out. */
  passed = 0;
  discardedLines = 0;
  hasRssi = false;
  /** Whether tags were forgotten to stay within the limit. */
  hasOverflowed = false;
  remark: string | undefined;
  startTime: number | undefined;
  latestTime = 0;

  // One iterator for the whole run, because a new one would step over every deleted entry again.
  private readonly oldest = this.tags.keys();

  /** Takes an event on its way into the pipeline. */
  countInput(event: InventoryEvent): void {
    this.startTime ??= event.time;
    this.latestTime = event.time;
    if (event.type === 'read') this.reads++;
    if (event.type === 'discarded') this.discardedLines++;
  }

  /** Takes an event that came out of the pipeline. */
  add(event: Output): void {
    if (event.type === 'read') {
      const { epc, time, rssi, antenna } = event;
      const tag = this.tagOf(event);
      tag.rssi = rssi;
      tag.reads++;
      this.passed++;
      this.hasRssi ||= rssi !== undefined;
      this.samples.add({ epc, time, rssi, antenna });
    } else if (event.type === 'arrived' || event.type === 'moved' || event.type === 'departed') {
      const tag = event.type === 'departed' ? this.tags.get(event.epc) : this.tagOf(event);
      if (tag) Object.assign(tag, { antenna: event.antenna, isPresent: event.type !== 'departed' });
      this.events.add(event);
    }
  }

  private tagOf({ epc, pc, antenna }: Pick<TagRead, 'epc' | 'pc' | 'antenna'>): Tag {
    const known = this.tags.get(epc);
    if (known) return known;
    const tag: Tag = { epc, identity: describeEpc(epc, pc), antenna, isPresent: true, reads: 0 };
    this.tags.set(epc, tag);
    this.hasOverflowed = this.tags.size > MAX_TAGS;
    if (this.hasOverflowed) this.tags.delete(this.oldest.next().value!);
    else this.firstSeenTimes.push(this.latestTime);
    return tag;
  }
}
