import type { FieldTag } from '../field/field.js';
import type { Activity, Device } from '../firmware/device.js';
import type { Pass } from '../gen2/flags.js';
import { airTime, type AirTime } from './air-time.js';
import { capturedTag } from './capture-effect.js';
import { stopLine, tagLine } from './lines.js';
import { antennaFor } from './multiplexer.js';
import { isHeard, query, select, wake } from './population.js';
import { powerDb, receiverGainDb } from './signal.js';
import { adaptiveQ, fixedQ, type Singulation } from './slots.js';
import { TagAccess } from './tag-access.js';

/** One run of `T` (mode 0) or of `T1` to `T6`. */
export class Inventory {
  private readonly air: AirTime;
  private startMs: number;
  private reads = 0;
  private stopping = false;
  private antenna = 1;

  constructor(
    private readonly mode: number,
    readonly passes: number,
    private readonly device: Device,
    private readonly print: (line: string) => void,
  ) {
    this.air = airTime(device.settings.airProtocol);
    this.startMs = device.nowMs;
  }

  /** Makes {@link run} end as soon as it has finished with the tag in hand. */
  stop(): void {
    this.stopping = true;
  }

  /** From the start line up to, but not including, the stop line. */
  *run(): Activity {
    const { device } = this;
    this.startMs = device.nowMs;
    this.print('STARTINVENTORY');
    for (let index = 0; index < this.passes && !this.stopping; index++) {
      const readsBefore = this.reads;
      const pass = this.beginPass(index);
      yield* this.pass(pass, index);
      if (this.stopping) return;
      if (this.reads === readsBefore && device.quirks.emptyRound === 'notag') this.print('NOTAG');
      if (device.settings.pauseMs > 0 && index + 1 < this.passes) yield device.settings.pauseMs;
    }
  }

  stopLine(): string {
    return stopLine(this.reads, this.device.nowMs - this.startMs, this.device.quirks);
  }

  private beginPass(index: number): Pass {
    const { settings, nowMs, lastPass } = this.device;
    const antenna = antennaFor(settings, index, nowMs - this.startMs);
    const carrierStayedOn = index > 0 && antenna === this.antenna && settings.pauseMs === 0;
    const previous = lastPass?.number ?? 0;
    const pass = {
      number: previous + 1,
      follows: carrierStayedOn ? previous : undefined,
      startMs: nowMs,
      endMs: nowMs,
    };
    this.antenna = antenna;
    this.device.lastPass = pass;
    return pass;
  }

  private *pass(pass: Pass, outer: number): Activity {
    const { device, mode } = this;
    const selects = mode === 0 || mode >= 3;
    const awake = wake(device, this.antenna, pass);
    if (selects) select(device, awake);

    const innerLoops = mode === 0 ? device.settings.innerLoops : 1;
    const schedule = mode === 0 ? adaptiveQ : fixedQ;
    let owedMs = this.air.passMs;
    for (let inner = 0; inner < innerLoops; inner++) {
      const slots = schedule(
        query(device, this.antenna, awake, selects),
        device.settings.q,
        device.random,
        this.air,
        device.quirks.slotCollision === 'capture' ? this.capture : undefined,
      );
      let next = slots.next();
      for (; !next.done; next = slots.next()) {
        yield owedMs + next.value.wastedMs + this.air.singulationMs;
        owedMs = 0;
        pass.endMs = device.nowMs;
        if (!this.stopping) yield* this.read(next.value, outer, inner);
        if (this.stopping) return;
      }
      owedMs += next.value;
    }
    yield owedMs;
    pass.endMs = device.nowMs;
  }

  private readonly capture = (answering: readonly FieldTag[]): FieldTag | undefined =>
    capturedTag(answering, (tag) => powerDb(tag, this.antenna, this.device), this.device.random);

  private *read({ tag, round, slot, q }: Singulation<FieldTag>, outer: number, inner: number): Activity {
    const { device, mode, antenna } = this;
    // The tag may have left since the pass began.
    if (!isHeard(tag, antenna, device)) return;
    const noiseDb = tag.conditions.noiseDb * device.random.bell();
    const rssi = powerDb(tag, antenna, device) + receiverGainDb(device.settings) + noiseDb;
    const sighting = {
      chip: tag.chip,
      antenna,
      rssi,
      outer,
      inner,
      round,
      slot,
      q,
      runStartMs: this.startMs,
    };
    this.reads++;
    this.print(tagLine(sighting, mode, device));

    const runsDescriptors = mode === 0 || mode >= 5;
    if (runsDescriptors) yield* this.runDescriptors(tag);
    if (mode === 0) tag.chip.flags.change(device.settings.session, 'flip', device.nowMs);
  }

  private *runDescriptors(tag: FieldTag): Activity {
    const access = new TagAccess(tag, this.antenna, this.device);
    for (const operation of access.operations()) {
      yield this.air.operationMs;
      const wordsBefore = access.wordsWritten;
      const line = operation();
      const writingMs = (access.wordsWritten - wordsBefore) * this.device.wordWriteMs;
      if (writingMs > 0) yield writingMs;
      if (line !== undefined) this.print(line);
    }
  }
}
