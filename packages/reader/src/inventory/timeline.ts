import type { GapReason, InventoryEvent, RunEvent, RunSummary } from '@rxfid/codec';
import type { Writable } from '@rxfid/codec/internal';
import type { Observer } from 'rxjs';
import type { EndNote, Mark } from '../capture/notes.js';

interface Gap {
  readonly reason: GapReason;
  /** Present if the radio is on for all that is known, and only the host cannot hear it. */
  readonly cause?: 'silence' | 'stall';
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

/** Reports when a run starts, pauses, resumes and stops, and keeps the figures of its summary. */
export class Timeline {
  tally = newTally();

  private startTime: number | undefined;
  private gap: Gap | undefined;
  private gapStart = 0;
  /** The gap that a stall has interrupted. */
  private gapBeforeStall: Gap | undefined;

  constructor(
    public skippedMs: number,
    private readonly events: Pick<Observer<InventoryEvent>, 'next'>,
  ) {}

  get hasStarted(): boolean {
    return this.startTime !== undefined;
  }

  emit(event: RunEvent): void {
    this.events.next(this.skippedMs === 0 ? event : { ...event, skippedMs: this.skippedMs });
  }

  start(time: number): void {
    if (this.startTime !== undefined) return;
    this.startTime = time;
    this.emit({ type: 'started', time });
  }

  pause(reason: GapReason, time: number): void {
    // The first cause names a gap, unless the link is lost in it, which matters more, or it was only a silence.
    if ((reason === 'disconnected' && this.gap?.reason !== reason) || this.gap?.cause) this.resume(time);
    this.open({ reason }, time);
  }

  resume(time: number): void {
    if (this.gap === undefined) return;
    const { reason, cause } = this.gap;
    const durationMs = Math.max(0, time - this.gapStart);
    this.gap = undefined;
    this.tally.gaps++;
    this.tally.gapMs += durationMs;
    this.emit({ type: 'gap', time, reason, durationMs, ...(cause === 'stall' && { stalled: true }) });
  }

  mark(mark: Mark, time: number): void {
    switch (mark.mark) {
      case 'silent':
        return this.open({ reason: 'probe', cause: 'silence' }, time, mark.silentMs);
      case 'heard':
        return this.gap?.cause === 'silence' ? this.resume(time) : undefined;
      case 'stall':
        this.gapBeforeStall = this.gap;
        this.resume(time);
        return this.open({ reason: 'backpressure', cause: 'stall' }, time);
      case 'clock':
        this.skippedMs += mark.skippedMs;
        this.gapStart += mark.steppedMs;
        if (this.startTime !== undefined) this.startTime += mark.steppedMs;
        if (this.gap?.cause !== 'stall') return;
        this.resume(time);
        return this.gapBeforeStall && this.open(this.gapBeforeStall, time);
    }
  }

  stop({ reason, fieldSize }: Pick<EndNote, 'reason' | 'fieldSize'>, time: number): void {
    this.resume(time);
    const durationMs = Math.max(0, time - (this.startTime ?? time));
    const summary = { ...this.tally, durationMs, ...(fieldSize !== undefined && { fieldSize }) };
    this.tally = newTally();
    this.startTime = undefined;
    this.emit({ type: 'stopped', time, reason, summary });
  }

  private open(gap: Gap, time: number, silentMs = 0): void {
    if (this.startTime === undefined || this.gap) return;
    this.gap = gap;
    this.gapStart = time - silentMs;
    const details = {
      ...(silentMs > 0 && { silentMs }),
      ...(gap.cause === 'stall' && { stalled: true as const }),
    };
    this.emit({ type: 'paused', time, reason: gap.reason, ...details });
  }
}
