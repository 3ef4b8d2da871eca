import {
  createAssembler,
  type Assembler,
  type Frame,
  type GapReason,
  type InventoryEvent,
  type RunSummary,
  type StoppedEvent,
  type TagRead,
} from '@rxfid/codec';
import type { Writable } from '@rxfid/codec/internal';
import type { Note, RunNote, SegmentNote } from '../capture/notes.js';
import type { DescriptorRead } from './xdata-plan.js';
import { nameResults } from './xdata-results.js';

export class RunTotals {
  reads = 0;
  discarded = 0;
  missing = 0;
}

export interface EventBuilderListeners {
  event(event: InventoryEvent): void;
  /** A TID cannot be completed until a descriptor reads this range. */
  need?(descriptorRead: DescriptorRead): void;
  /** A tag line's antenna could, or could not, be used. */
  onAntennaNumber?(isUsable: boolean): void;
  /** A further filter, for a replay that asks for less than was recorded. */
  wanted?(read: TagRead): boolean;
}

const newTally = (): Writable<RunSummary> => ({
  reads: 0,
  filtered: 0,
  discarded: 0,
  emptyRounds: 0,
  gaps: 0,
  gapMs: 0,
  durationMs: 0,
  missing: 0,
});

/**
 * Makes a run's events from its frames and notes, and from nothing else. A replay feeds it the same two, which is why a
 * capture gives the results of the live run.
 */
export class RunEventBuilder {
  private tally = newTally();
  private startTime: number | undefined;
  private gap: { readonly reason: GapReason; readonly since: number } | undefined;
  private assembler: Assembler | undefined;

  constructor(
    private readonly run: RunNote,
    private readonly totals: RunTotals,
    private readonly listeners: EventBuilderListeners,
  ) {}

  frame(frame: Frame, time: number): void {
    const assembler = this.assembler;
    if (frame.type === 'prompt' && !this.run.triggered) this.assembler = undefined;
    assembler?.push(frame, time);
  }

  note(note: Note, time: number): void {
    if (note.kind === 'segment') return this.openSegment(note, time);
    if (note.kind === 'pause') return this.pause(note.reason, time);
    if (note.kind === 'end') return this.end(note.reason, time);
  }

  private openSegment(segment: SegmentNote, time: number): void {
    this.closeSegment(time);
    this.closeGap(time);
    this.assembler = createAssembler((event) => this.take(event, segment), {
      xdataLines: segment.layout.length,
    });
    if (this.startTime === undefined && !this.run.triggered) this.start(time);
  }

  private closeSegment(time: number): void {
    const assembler = this.assembler;
    this.assembler = undefined;
    assembler?.end(time);
  }

  private start(time: number): void {
    this.startTime = time;
    this.listeners.event({ type: 'started', time });
  }

  private pause(reason: GapReason, time: number): void {
    this.closeSegment(time);
    // The first cause names a gap, unless the link is lost in it, which matters more.
    if (reason === 'disconnected' && this.gap?.reason !== reason) this.closeGap(time);
    if (this.startTime === undefined || this.gap) return;
    this.gap = { reason, since: time };
    this.listeners.event({ type: 'paused', time, reason });
  }

  private closeGap(time: number): void {
    if (this.gap === undefined) return;
    const { reason, since } = this.gap;
    const durationMs = Math.max(0, time - since);
    this.gap = undefined;
    this.tally.gaps++;
    this.tally.gapMs += durationMs;
    this.listeners.event({ type: 'gap', time, reason, durationMs });
  }

  private end(reason: StoppedEvent['reason'], time: number): void {
    this.closeSegment(time);
    this.closeGap(time);
    if (this.startTime !== undefined || (reason !== 'cut' && !this.run.triggered))
      this.summarize(reason, time);
  }

  private summarize(reason: StoppedEvent['reason'], time: number): void {
    const summary = { ...this.tally, durationMs: Math.max(0, time - (this.startTime ?? time)) };
    this.tally = newTally();
    this.startTime = undefined;
    this.listeners.event({ type: 'stopped', time, reason, summary });
  }

  /** Takes an event of one segment. Only under a trigger is each of the reader's runs a run to the user as well. */
  private take(event: InventoryEvent, segment: SegmentNote): void {
    if (this.startTime === undefined && event.type !== 'discarded') this.start(event.time);
    switch (event.type) {
      case 'read':
        return this.read(event, segment);
      case 'empty':
        this.tally.emptyRounds++;
        return this.listeners.event(event);
      case 'discarded':
        if (event.reason === 'bad-antenna') this.listeners.onAntennaNumber?.(false);
        this.tally.discarded++;
        this.totals.discarded++;
        return this.listeners.event(event);
      case 'stopped': {
        const { readerCount, missing } = event.summary;
        if (readerCount !== undefined) this.tally.readerCount = (this.tally.readerCount ?? 0) + readerCount;
        this.tally.missing += missing;
        this.totals.missing += missing;
        return this.run.triggered ? this.summarize(event.reason, event.time) : undefined;
      }
      default:
        return;
    }
  }

  /** The read is fresh from the assembler, so it is completed in place. */
  private read(read: Writable<TagRead>, segment: SegmentNote): void {
    const { prefixes, antennas } = this.run;
    const { antenna, layout } = segment;
    if (antenna !== undefined) read.antenna = antenna;

    if (antennas && !antennas.includes(read.antenna ?? 0)) {
      const text = `TAG=${read.pc}${read.epc} with ${read.antenna ? `antenna ${read.antenna}` : 'no antenna'}`;
      return this.take({ type: 'discarded', time: read.time, reason: 'bad-antenna', text }, segment);
    }
    this.listeners.onAntennaNumber?.(true);

    // A tag that misses a Select can answer all the same, and a mask can match memory beyond a short EPC.
    if (!hasPrefix(read.epc, prefixes) || this.listeners.wanted?.(read) === false) {
      this.tally.filtered++;
      return;
    }
    if (layout.length > 0) read.xdata = nameResults(layout, read.xdata, this.need);
    this.tally.reads++;
    this.totals.reads++;
    this.listeners.event(read);
  }

  private readonly need = (descriptorRead: DescriptorRead): void => this.listeners.need?.(descriptorRead);
}

/** Whether the EPC starts with any of the prefixes. With none, every EPC does. */
export function hasPrefix(epc: string, prefixes: readonly string[]): boolean {
  for (const prefix of prefixes) if (epc.startsWith(prefix)) return true;
  return prefixes.length === 0;
}
