import { redactStray } from '../commands/redactor.js';
import type { DiscardReason, Frame, StopFrame, TagFrame, XdataFrame } from '../frames/frame.js';
import { excerpt } from '../frames/printable.js';
import type { InventoryEvent, RunSummary } from './events.js';
import { readerCount } from './reader-count.js';
import type { TagRead, XdataResult } from './tag-read.js';

/** Options of {@link createAssembler}. */
export interface AssemblerOptions {
  /**
   * How many XDATA lines follow each tag line. When this is known, a read is reported as soon as it is whole. Otherwise
   * it is held until something else arrives, or until {@link Assembler.flush}.
   */
  readonly xdataLines?: number;
  /** What to call the results of descriptors 0 to 3. Default: `xrd0` to `xrd3`. */
  readonly xdataNames?: readonly string[];
}

/** Turns frames into reads and the other events of an inventory. */
export interface Assembler {
  /** Takes the next frame, and when it arrived. */
  push(frame: Frame, time: number): void;
  /** Reports a read that is being held for XDATA lines that may not come. */
  flush(): void;
  /** Says that no more frames follow. A run in progress is reported as cut. */
  end(time: number): void;
}

const DEFAULT_NAMES = ['xrd0', 'xrd1', 'xrd2', 'xrd3'];

/**
 * Makes an assembler, which joins XDATA lines to their tag and keeps the account of each run. Replies to commands
 * between runs give no event.
 *
 * @example
 * ```ts
 * import { createAssembler, createDecoder } from '@rxfid/codec';
 *
 * const assembler = createAssembler((event) => console.log(event));
 * const decoder = createDecoder((frame) => assembler.push(frame, Date.now()));
 * decoder.push(new TextEncoder().encode('TAG=3000E2003411B801010861355058\r\nXRD0=E2003412\r\n'));
 * assembler.flush();
 * ```
 */
export function createAssembler(
  onEvent: (event: InventoryEvent) => void,
  options: AssemblerOptions = {},
): Assembler {
  return new RunAssembler(onEvent, options.xdataLines ?? Infinity, options.xdataNames ?? DEFAULT_NAMES);
}

export type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

interface Tally {
  readonly startTime: number;
  reads: number;
  discarded: number;
  emptyRounds: number;
}

class RunAssembler implements Assembler {
  private run: Tally | undefined;
  private held: Writable<TagRead> | undefined;
  private results: Record<string, XdataResult> | undefined;
  /** One bit for each descriptor that has given the held read its result. */
  private answered = 0;
  private awaitedLines = 0;

  constructor(
    private readonly onEvent: (event: InventoryEvent) => void,
    private readonly xdataLines: number,
    private readonly names: readonly string[],
  ) {}

  push(frame: Frame, time: number): void {
    switch (frame.type) {
      case 'tag':
        return this.tag(frame, time);
      case 'xdata':
        return this.xdata(frame, time);
      case 'start':
        this.end(time);
        this.tally(time);
        return this.onEvent({ type: 'started', time });
      case 'no-tag':
        this.flush();
        this.tally(time).emptyRounds++;
        return this.onEvent({ type: 'empty', time });
      case 'stop':
        return this.finish(this.tally(time), time, frame);
      case 'prompt':
        return this.end(time);
      case 'discarded':
        // It may have been a tag line, whose results must not go to the tag before it.
        this.flush();
        return this.discard(frame.reason, frame.text, time);
      default:
        return this.stray(frame.text, time);
    }
  }

  flush(): void {
    const read = this.held;
    if (read === undefined) return;
    if (this.results) read.xdata = this.results;
    this.held = this.results = undefined;
    this.onEvent(read);
  }

  end(time: number): void {
    if (this.run) this.finish(this.run, time);
  }

  private tag(frame: TagFrame, time: number): void {
    this.flush();
    this.tally(time).reads++;
    this.held = toRead(frame, time);
    this.answered = 0;
    this.awaitedLines = this.xdataLines;
    if (this.awaitedLines === 0) this.flush();
  }

  private xdata({ descriptor, result }: XdataFrame, time: number): void {
    // A second result from one descriptor belongs to a tag whose own line was lost.
    if (this.answered & (1 << descriptor)) this.flush();
    // The data stays out of the report, as it may be a password.
    if (this.held === undefined) return this.discard('unexpected', `XRD${descriptor}=...`, time);

    this.answered |= 1 << descriptor;
    this.results ??= {};
    this.results[this.names[descriptor] ?? `xrd${descriptor}`] = result;
    this.held.time = time;
    if (--this.awaitedLines === 0) this.flush();
  }

  /** Access, lock and kill print lines of unknown text among a tag's results, so these do not end a read. */
  private stray(text: string, time: number): void {
    const isDamagedTag = /[0-9A-F]{12}/i.test(text);
    if (isDamagedTag) this.flush();
    if (this.run) this.discard(isDamagedTag ? 'malformed' : 'unexpected', excerpt(text), time);
  }

  private discard(reason: DiscardReason, text: string, time: number): void {
    if (this.run) this.run.discarded++;
    this.onEvent({ type: 'discarded', time, reason, text: redactStray(text) });
  }

  /** Output that starts in the middle of a run has no start line, so any inventory line opens the account. */
  private tally(time: number): Tally {
    return (this.run ??= { startTime: time, reads: 0, discarded: 0, emptyRounds: 0 });
  }

  private finish(run: Tally, time: number, stop?: StopFrame): void {
    this.flush();
    this.run = undefined;
    const counted = stop && readerCount(stop, run.reads);
    const summary: RunSummary = {
      reads: run.reads,
      filtered: 0,
      discarded: run.discarded,
      emptyRounds: run.emptyRounds,
      gaps: 0,
      gapMs: 0,
      durationMs: stop ? unwrapDuration(stop.durationMs, time - run.startTime) : time - run.startTime,
      ...(counted !== undefined && { readerCount: counted }),
      missing: (counted ?? run.reads) - run.reads,
    };
    this.onEvent({ type: 'stopped', time, reason: stop ? 'finished' : 'cut', summary });
  }
}

/** The stop line's duration may wrap at 16 bits. The time that was seen to pass says how often it did. */
function unwrapDuration(printedMs: number, seenMs: number): number {
  return printedMs + 0x10000 * Math.max(0, Math.round((seenMs - printedMs) / 0x10000));
}

function toRead(frame: TagFrame, time: number): Writable<TagRead> {
  const { epc, pc, rssi, i, q, channel, frequencyKhz, slot, antenna, clock: readerClock } = frame;
  // The usual layouts are spelt out, since copying by spread would take longer than decoding the line did.
  if (rssi !== undefined && frame.xpc === undefined) {
    return antenna === undefined
      ? { type: 'read', epc, pc, time, rssi, i, q, channel, frequencyKhz, slot, readerClock }
      : { type: 'read', epc, pc, time, rssi, i, q, channel, frequencyKhz, slot, readerClock, antenna };
  }
  if (slot === undefined && antenna === undefined && frame.xpc === undefined)
    return { type: 'read', epc, pc, time };

  const { type: _type, epc: _epc, pc: _pc, clock: _clock, ...details } = frame;
  return { type: 'read', epc, pc, time, ...details, ...(readerClock !== undefined && { readerClock }) };
}
