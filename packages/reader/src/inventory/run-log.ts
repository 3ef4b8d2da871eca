import type { InventoryEvent } from '@rxfid/codec';
import type { Observer } from 'rxjs';
import type { EndNote, Mark, Note, RunNote } from '../capture/notes.js';
import type { CaptureRecorder } from '../capture/recorder.js';
import type { Wire, WireObserver } from '../connection/wire.js';
import { monotonicNow, type Scheduler } from '../scheduler.js';
import { ClockWatch } from './clock-watch.js';
import { RunEventBuilder, type ReadObserver, type RunTotals } from './event-builder.js';
import type { RunPlan } from './options.js';

/** A reader's runs share one watch, so that `skippedMs` carries on from one to the next. */
const clockWatches = new WeakMap<RunTotals, ClockWatch>();

export interface RunLogContext {
  readonly scheduler: Scheduler;
  readonly recorder: CaptureRecorder | undefined;
  readonly totals: RunTotals;
}

/** Gives what the host knows of a live run both to the capture and to the event builder, in one order and with one time. */
export class RunLog implements WireObserver {
  readonly frames: RunEventBuilder;
  /** The wire that the run last used. */
  wire: Wire | undefined;
  /** Whether the host has started the radio, and has reported no gap since. */
  isRadioOn = false;

  private readonly clock: ClockWatch;
  private isSilent = false;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: RunLogContext,
    events: Observer<InventoryEvent>,
    observer: ReadObserver,
  ) {
    const { scheduler, recorder, totals } = context;
    const time = scheduler.now();
    this.clock = clockWatches.get(totals) ?? new ClockWatch();
    clockWatches.set(totals, this.clock);
    this.clock.begin(time, monotonicNow(scheduler));

    const { prefixes, antennas, durationMs, trigger } = plan;
    const xdata = [...new Set(plan.xdata.layout.map(({ name }) => name))];
    const { skippedMs } = this.clock;
    const note: RunNote = {
      kind: 'run',
      prefixes,
      antennas,
      xdata,
      durationMs,
      triggered: trigger !== undefined,
      skippedMs,
    };
    recorder?.note(note, time);
    this.frames = new RunEventBuilder(note, totals, events, observer);
  }

  observe(wire: Wire): void {
    this.wire = wire;
    wire.observer = this;
  }

  end(note: EndNote): void {
    this.note(note);
    if (this.wire) this.wire.observer = undefined;
  }

  note(note: Note): void {
    this.isRadioOn = note.kind === 'segment' && !this.plan.trigger;
    const time = this.lookAtClock();
    this.context.recorder?.note(note, time);
    this.frames.note(note, time);
  }

  /** Says that the reader should have been heard by now. The next bytes end the gap. */
  markSilent(silentMs: number): void {
    if (this.isSilent) return;
    this.isSilent = true;
    this.mark({ mark: 'silent', silentMs: Math.round(silentMs) }, this.lookAtClock());
  }

  beforeBytes(isReceived: boolean, time: number, monotonicTime: number): void {
    this.clock.look(time, monotonicTime, this.mark);
    if (!isReceived || !this.isSilent) return;
    this.isSilent = false;
    this.mark({ mark: 'heard' }, time);
  }

  /** Reports any step or stall since the last look, and gives the time. */
  lookAtClock(): number {
    const { scheduler } = this.context;
    const time = scheduler.now();
    this.clock.look(time, monotonicNow(scheduler), this.mark);
    return time;
  }

  private readonly mark = (mark: Mark, time: number): void => {
    this.context.recorder?.note(mark, time);
    this.frames.mark(mark, time);
  };
}
