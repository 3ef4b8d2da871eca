import type { Activity, Device } from './device.js';
import { Interpreter, MAX_LINE_LENGTH } from './interpreter.js';
import { firingOnEdge, firingOnLevel, isReleased, type Firing } from './triggers.js';

const MAX_QUEUED_INPUT = 4096;
/** After the host speaks, a level trigger waits this long, which leaves room to disarm it. */
const RETRIGGER_MS = 250;
/** Past this much catching up, the rest of the gap is skipped. Every pass visits every tag. */
const MAX_CATCH_UP = { steps: 20_000, tagVisits: 500_000 };

/** What the firmware needs from whatever carries its bytes. */
export interface Port {
  send(text: string): void;
  /** When there will be room for more tag lines, or undefined if there is now. */
  blockedUntilMs(): number | undefined;
  /** Told of each command line. Returns how long to hold its reply back. */
  commandReceived(line: string): number;
}

interface TriggeredRun {
  readonly firing: Firing;
  readonly endMs: number;
  stoppedByHost: boolean;
}

/** Decides what the reader does next, and when. It holds no timer: its owner calls {@link advanceTo}. */
export class Firmware {
  private readonly interpreter: Interpreter;
  private activity: Activity | undefined;
  private stepDueMs = Infinity;
  private line = '';
  private queuedInput = '';
  private triggeredRun: TriggeredRun | undefined;
  private pendingEdge: Firing | undefined;
  private quietFromMs = 0;

  constructor(
    private readonly device: Device,
    public port: Port,
  ) {
    this.interpreter = new Interpreter(device, (text) => this.port.send(text));
  }

  get radioOn(): boolean {
    return this.interpreter.inventory !== undefined;
  }

  get inBootloader(): boolean {
    return this.interpreter.mode === 'bootloader';
  }

  /** When there is next something to do. Infinite while idle. */
  get dueMs(): number {
    if (this.activity)
      return Math.min(this.stepDueMs, this.radioOn ? (this.triggeredRun?.endMs ?? Infinity) : Infinity);
    return this.waitingTrigger()
      ? Math.max(this.device.nowMs, this.pendingEdge ? 0 : this.quietFromMs)
      : Infinity;
  }

  advanceTo(nowMs: number): void {
    const { device } = this;
    const passesBefore = device.lastPass?.number ?? 0;
    for (let steps = 0; this.dueMs <= nowMs; steps++) {
      const tagVisits = ((device.lastPass?.number ?? 0) - passesBefore) * device.field.tags.size;
      const affordable = steps < MAX_CATCH_UP.steps && tagVisits < MAX_CATCH_UP.tagVisits;
      device.nowMs = affordable ? Math.max(device.nowMs, this.dueMs) : nowMs;
      this.doWhatIsDue();
    }
    device.nowMs = nowMs;
  }

  /** Does at once whatever would end by itself, which leaves only an open-ended inventory running. */
  finishNow({ countedRuns }: { countedRuns: boolean }): void {
    while (this.activity) {
      const passes = this.interpreter.inventory?.passes;
      if (passes !== undefined && !(countedRuns && passes < Infinity)) return;
      this.step();
    }
  }

  receive(text: string): void {
    for (const character of text) {
      if (character === '\n' || this.inBootloader) continue;
      this.quietFromMs = this.device.nowMs + RETRIGGER_MS;
      if (this.radioOn) this.interrupt(character);
      else if (!this.activity) this.type(character);
      else if (this.device.quirks.busyInput === 'queued') this.queue(character);
    }
  }

  setInput(pin: number, high: boolean): void {
    if (this.device.inputs[pin] === high) return;
    this.device.inputs[pin] = high;
    if (!this.radioOn) this.pendingEdge ??= firingOnEdge(this.device, pin);
    else if (this.triggeredRun && isReleased(this.device, this.triggeredRun.firing)) this.stopInventory();
  }

  powerCycle(): void {
    this.line = '';
    this.queuedInput = '';
    this.pendingEdge = undefined;
    this.begin(this.interpreter.powerUp());
  }

  greet(): void {
    if (!this.activity && !this.inBootloader) this.interpreter.greet();
  }

  /** Stops a run as a character would, without the character. */
  stopInventory(): void {
    const { inventory } = this.interpreter;
    inventory?.stop();
    while (inventory && this.interpreter.inventory === inventory) this.step();
  }

  private doWhatIsDue(): void {
    if (!this.activity) return this.fireTrigger();
    if (!this.radioOn) return this.step();
    if (this.device.nowMs >= (this.triggeredRun?.endMs ?? Infinity)) return this.stopInventory();
    const blockedUntilMs = this.port.blockedUntilMs();
    if (blockedUntilMs === undefined) this.step();
    else this.stepDueMs = Math.max(blockedUntilMs, this.device.nowMs + 1);
  }

  private waitingTrigger(): Firing | undefined {
    if (this.interpreter.mode !== 'commands') return undefined;
    return this.pendingEdge ?? firingOnLevel(this.device);
  }

  private fireTrigger(): void {
    const firing = this.waitingTrigger()!;
    const run = { firing, endMs: this.device.nowMs + firing.durationMs, stoppedByHost: false };
    this.pendingEdge = undefined;
    this.begin(
      this.interpreter.triggered(firing, () => run.stoppedByHost),
      run,
    );
  }

  private interrupt(character: string): void {
    if (this.triggeredRun) this.triggeredRun.stoppedByHost = true;
    this.stopInventory();
    if (this.device.quirks.stopCharacter === 'parsed') this.queue(character);
  }

  private queue(character: string): void {
    if (this.queuedInput.length < MAX_QUEUED_INPUT) this.queuedInput += character;
  }

  private type(character: string): void {
    if (character !== '\r') {
      if (this.line.length <= MAX_LINE_LENGTH) this.line += character;
      return;
    }
    const line = this.line.length > MAX_LINE_LENGTH ? this.line : this.line.trim();
    this.line = '';
    this.begin(this.interpreter.command(line, this.port.commandReceived(line)));
  }

  private begin(activity: Activity, triggeredRun?: TriggeredRun): void {
    this.activity = activity;
    this.triggeredRun = triggeredRun;
    this.step();
    // An edge waits for a reply to finish, but not for a whole run, and not past being disarmed.
    const edge = this.pendingEdge;
    if (edge && (this.radioOn || !this.device.settings.triggers[edge.pin]!.active))
      this.pendingEdge = undefined;
  }

  private step(): void {
    const next = this.activity!.next();
    if (next.done) this.activity = undefined;
    else this.stepDueMs = this.device.nowMs + next.value;
    if (next.done && this.queuedInput !== '') this.takeQueuedInput();
  }

  /** Queued characters were kept whatever `busyInput` says, so they wait their turn instead of being received anew. */
  private takeQueuedInput(): void {
    const input = this.queuedInput;
    let taken = 0;
    this.queuedInput = '';
    while (taken < input.length && !this.inBootloader && (!this.activity || this.radioOn)) {
      this.receive(input.charAt(taken++));
    }
    if (!this.inBootloader) this.queuedInput += input.slice(taken);
  }
}
