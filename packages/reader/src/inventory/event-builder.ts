import { createAssembler, type Assembler, type Frame, type InventoryEvent, type TagRead } from '@rxfid/codec';
import type { Writable } from '@rxfid/codec/internal';
import type { Observer } from 'rxjs';
import type { Mark, Note, RunNote, SegmentNote } from '../capture/notes.js';
import { Timeline } from './timeline.js';
import type { DescriptorRead } from './xdata-plan.js';
import { nameResults } from './xdata-results.js';

export class RunTotals {
  reads = 0;
  discarded = 0;
  missing = 0;
}

/** What a live run learns from its own reads, and what a replay asks of them. */
export interface ReadObserver {
  /** A TID cannot be completed until a descriptor reads this range. */
  need?(descriptorRead: DescriptorRead): void;
  /** The reader has begun an inventory, or has found nothing in a round of one. */
  hearInventory?(): void;
  /** A tag answered on one of the run's antennas, wanted or not. */
  hear?(read: TagRead): void;
  /** A tag line's antenna number could not be used. */
  hearBadAntenna?(): void;
  /** A further filter, for a replay that asks for less than was recorded. */
  wants?(read: TagRead): boolean;
}

/**
 * Makes a run's events from its frames and notes, and from nothing else. A replay feeds it the same two, which is why a
 * capture gives the results of the live run.
 */
export class RunEventBuilder {
  private readonly timeline: Timeline;
  private segment: SegmentNote = { kind: 'segment', layout: [] };
  private assembler: Assembler | undefined;
  /** The time of a read that may be waiting for its XDATA lines, and how far the clock has jumped since. */
  private held: { readonly time: number; jumpedMs: number } | undefined;

  constructor(
    private readonly run: RunNote,
    private readonly totals: RunTotals,
    private readonly events: Pick<Observer<InventoryEvent>, 'next'>,
    private readonly observer: ReadObserver,
  ) {
    this.timeline = new Timeline(run.skippedMs ?? 0, events);
  }

  frame(frame: Frame, time: number): void {
    const assembler = this.assembler;
    if (frame.type === 'prompt' && !this.run.triggered) this.assembler = undefined;
    assembler?.push(frame, time);
    if (this.segment.layout.length > 0 && (frame.type === 'tag' || frame.type === 'xdata'))
      this.held = { time, jumpedMs: 0 };
  }

  note(note: Note, time: number): void {
    if (note.kind !== 'segment' && note.kind !== 'pause' && note.kind !== 'end') return;
    const assembler = this.assembler;
    this.assembler = undefined;
    assembler?.end(time);

    if (note.kind === 'segment') this.openSegment(note, time);
    else if (note.kind === 'pause') this.timeline.pause(note.reason, time);
    else if (this.timeline.hasStarted || (note.reason !== 'cut' && !this.run.triggered))
      this.timeline.stop(note, time);
  }

  mark(mark: Mark, time: number): void {
    if (mark.mark === 'clock' && this.held) this.held.jumpedMs += mark.skippedMs;
    this.timeline.mark(mark, time);
  }

  private openSegment(segment: SegmentNote, time: number): void {
    this.segment = segment;
    this.held = undefined;
    this.timeline.resume(time);
    this.assembler = createAssembler(this.take, { xdataLines: segment.layout.length });
    if (!this.run.triggered) this.timeline.start(time);
  }

  /** Takes an event of one segment. Only under a trigger is each of the reader's runs a run to the user as well. */
  private readonly take = (event: InventoryEvent): void => {
    const { timeline, totals } = this;
    if (event.type !== 'discarded') timeline.start(event.time);
    const { tally } = timeline;
    switch (event.type) {
      case 'read':
        return this.read(event);
      case 'started':
        return this.observer.hearInventory?.();
      case 'empty':
        this.observer.hearInventory?.();
        if (this.segment.partial) return;
        tally.emptyRounds++;
        return timeline.emit(event);
      case 'discarded':
        if (event.reason === 'bad-antenna') this.observer.hearBadAntenna?.();
        tally.discarded++;
        totals.discarded++;
        return timeline.emit(event);
      case 'stopped': {
        const { readerCount, missing } = event.summary;
        if (readerCount !== undefined) tally.readerCount = (tally.readerCount ?? 0) + readerCount;
        tally.missing += missing;
        totals.missing += missing;
        return this.run.triggered ? timeline.stop(event, event.time) : undefined;
      }
      default:
        return;
    }
  };

  /** The read is fresh from the assembler, so it is completed in place. */
  private read(read: Writable<TagRead>): void {
    const { run, observer, timeline } = this;
    const { antenna, layout } = this.segment;
    if (antenna !== undefined) read.antenna = antenna;
    if (read.time === this.held?.time) read.time += this.held.jumpedMs;

    if (run.antennas && !run.antennas.includes(read.antenna ?? 0)) {
      const text = `TAG=${read.pc}${read.epc} with ${read.antenna ? `antenna ${read.antenna}` : 'no antenna'}`;
      return this.take({ type: 'discarded', time: read.time, reason: 'bad-antenna', text });
    }
    observer.hear?.(read);

    // A tag that misses a Select can answer all the same, and a mask can match memory beyond a short EPC.
    if (!hasPrefix(read.epc, run.prefixes) || observer.wants?.(read) === false) {
      timeline.tally.filtered++;
      return;
    }
    if (layout.length > 0) read.xdata = nameResults(layout, read.xdata, this.need);
    // A capture of the first release gives the reads that its live run gave.
    if (run.skippedMs === undefined) delete read.readerClock;
    if (timeline.skippedMs !== 0) read.skippedMs = timeline.skippedMs;
    timeline.tally.reads++;
    this.totals.reads++;
    this.events.next(read);
  }

  private readonly need = (descriptorRead: DescriptorRead): void => this.observer.need?.(descriptorRead);
}

/** Whether the EPC starts with any of the prefixes. With none, every EPC does. */
export function hasPrefix(epc: string, prefixes: readonly string[]): boolean {
  for (const prefix of prefixes) if (epc.startsWith(prefix)) return true;
  return prefixes.length === 0;
}
