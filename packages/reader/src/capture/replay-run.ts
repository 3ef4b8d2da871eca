import type { InventoryEvent, StoppedEvent, TagRead } from '@rxfid/codec';
import { Pauses } from '@rxfid/codec/internal';
import { Subject } from 'rxjs';
import { ReaderError } from '../error.js';
import { RunEventBuilder, hasPrefix, type RunTotals } from '../inventory/event-builder.js';
import type { RunNote } from './notes.js';
import type { RunPlan } from '../inventory/options.js';
import { Wakeup, type Run } from '../inventory/run.js';
import type { Entry, CaptureCursor } from './capture-cursor.js';

/** Entries to play before the event loop gets a turn, so that a key can stop a replay at full speed. */
const ENTRIES_PER_TURN = 20_000;

/** Plays the next run of a capture. A pause holds the capture back, so it makes no gap. */
export class ReplayRun {
  readonly handle: Run;
  isStopping = false;

  private readonly events = new Subject<InventoryEvent>();
  private readonly wakeup = new Wakeup();
  private readonly pauses = new Pauses(() => this.wakeup.notify());
  private played = 0;

  constructor(
    private readonly name: string,
    private readonly plan: RunPlan,
    private readonly cursor: CaptureCursor,
    private readonly totals: RunTotals,
  ) {
    this.handle = {
      events: this.events.asObservable(),
      stop: () => this.stop(),
      pause: () => this.pauses.hold(),
    };
  }

  stop(): void {
    this.isStopping = true;
    this.wakeup.notify();
  }

  /** Plays the run, and gives the way to end its stream. */
  async play(): Promise<() => void> {
    try {
      const recorded = await this.findRun();
      if (recorded) await this.playRun(recorded);
      return () => this.events.complete();
    } catch (error) {
      return () => this.events.error(error);
    } finally {
      this.isStopping = true;
    }
  }

  private async findRun(): Promise<RunNote | undefined> {
    for (let entry = await this.next(); entry; entry = await this.next()) {
      if (entry.type === 'note' && entry.note.kind === 'run') this.checkRecorded(entry.note);
      this.cursor.take();
      if (entry.type === 'note' && entry.note.kind === 'run') return entry.note;
    }
    if (this.isStopping) return undefined;
    throw new ReaderError('not-recorded', `${this.name} holds no further inventory.`, {
      cause: 'end-of-capture',
    });
  }

  private checkRecorded(recorded: RunNote): void {
    const absent = this.plan.xdata.layout.find(({ name }) => !recorded.xdata.includes(name));
    if (absent)
      throw new ReaderError('not-recorded', `The run in ${this.name} did not read "${absent.name}".`);
    if (this.plan.hasOwnMasks) {
      throw new ReaderError(
        'not-recorded',
        `A replay cannot apply masks. ${this.name} holds what the live masks let through.`,
      );
    }
  }

  private async playRun(recorded: RunNote): Promise<void> {
    const { clock } = this.cursor;
    // A live run of the same length still delivered what was on the wire when its time was up.
    const { durationMs = Infinity } = this.plan;
    const limitMs = durationMs < (recorded.durationMs ?? Infinity) ? durationMs : Infinity;
    let endAt: number | undefined;
    const eventBuilder = new RunEventBuilder(recorded, this.totals, this.events, {
      wants: (read) => this.wants(read),
    });
    const end = (reason: StoppedEvent['reason']): void =>
      eventBuilder.note({ kind: 'end', reason }, clock.now());

    try {
      for (let entry = await this.next(); entry; entry = await this.next()) {
        if (entry.type === 'mark' && entry.mark.mark === 'clock' && endAt !== undefined)
          endAt += entry.mark.steppedMs;
        if (endAt !== undefined && this.cursor.time > endAt) {
          clock.advanceTo(endAt);
          return end('stopped');
        }
        this.cursor.take();
        if (entry.type === 'frame') eventBuilder.frame(entry.frame, clock.now());
        if (entry.type === 'mark') eventBuilder.mark(entry.mark, clock.now());
        if (entry.type !== 'note') continue;
        if (entry.note.kind === 'segment') endAt ??= clock.now() + limitMs;
        eventBuilder.note(entry.note, clock.now());
        if (entry.note.kind === 'end') return;
      }
    } catch (error) {
      end('cut');
      throw error;
    }
    end(this.isStopping ? 'stopped' : 'cut');
  }

  private wants({ epc, antenna }: TagRead): boolean {
    const { prefixes, antennas } = this.plan;
    if (antennas && antenna !== undefined && !antennas.includes(antenna)) return false;
    return hasPrefix(epc, prefixes);
  }

  /** The next entry once it is due and wanted, or nothing after a stop or at the end. */
  private async next(): Promise<Entry | undefined> {
    if (++this.played % ENTRIES_PER_TURN === 0) await new Promise((resolve) => setTimeout(resolve));
    let outcome: { entry?: Entry; error?: Error } | undefined = this.cursor.ready && {
      entry: this.cursor.ready,
    };
    if (outcome === undefined) {
      void this.cursor
        .peek()
        .then(
          (entry) => (outcome = { entry }),
          (error: Error) => (outcome = { error }),
        )
        .then(() => this.wakeup.notify());
    }
    await this.wakeup.until(() => this.isStopping || (outcome !== undefined && !this.pauses.isPaused));
    if (this.isStopping) return undefined;
    if (outcome?.error) throw outcome.error;
    return outcome?.entry;
  }
}
