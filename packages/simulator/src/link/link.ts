import { SimulatorError } from '../error.js';
import type { Device } from '../firmware/device.js';
import { Firmware } from '../firmware/firmware.js';
import { monotonicNow, type Scheduler, type Timer } from '../time/scheduler.js';
import type { FaultPlan, LineFault } from './fault-plan.js';
import type { HostConnection, HostReceiver } from './host.js';
import { toBytes, toText, Wire } from './wire.js';

const MAX_COMMANDS_KEPT = 1000;
/** With this much output waiting, the radio waits for the wire. */
const TRANSMIT_BUFFER_BYTES = 256;
/** A process that was held up for longer than this does not replay, one by one, the events that it missed. */
const MAX_LAG_MS = 1000;

interface Session {
  readonly receiver: HostReceiver;
  readonly toHost: Wire;
  readonly toReader: Wire;
}

/**
 * Joins the firmware to at most one host. It owns the simulator's only timer, which is set only while a host is
 * connected and something is due. With no host, the firmware catches up when it is next looked at.
 */
export class Link {
  readonly firmware: Firmware;
  readonly commands: string[] = [];
  readsSent = 0;
  private session: Session | undefined;
  private hasHadHost = false;
  private timer: { readonly dueMs: number; readonly handle: Timer } | undefined;
  private readonly originMs: number;

  constructor(
    private readonly device: Device,
    private readonly plan: FaultPlan,
    private readonly scheduler: Scheduler,
    private readonly timing: { readonly paced: boolean; readonly exchangeDelayMs: number },
  ) {
    this.originMs = monotonicNow(scheduler);
    this.firmware = new Firmware(device, {
      send: (text) => {
        if (this.session && text.startsWith('TAG=')) this.readsSent++;
        this.transmit(text);
      },
      blockedUntilMs: () => {
        const wire = this.session?.toHost;
        return wire && wire.length > TRANSMIT_BUFFER_BYTES ? wire.dueMs : undefined;
      },
      commandReceived: (line) => {
        if (this.commands.push(line) > MAX_COMMANDS_KEPT) this.commands.shift();
        return plan.lateness();
      },
    });
  }

  get connected(): boolean {
    return this.session !== undefined;
  }

  /** The scene's time. It never runs backwards, even if the scheduler's clock does. */
  get nowMs(): number {
    return Math.max(this.device.nowMs, monotonicNow(this.scheduler) - this.originMs);
  }

  /** Brings the reader up to date if no timer is doing so. Returns the scene's time. */
  catchUp(): number {
    if (!this.session) this.firmware.advanceTo(this.nowMs);
    return this.nowMs;
  }

  /** Makes a change from outside, at the present time. */
  act<Result>(change: () => Result): Result {
    this.firmware.advanceTo(this.nowMs);
    try {
      return change();
    } finally {
      this.setTimer();
    }
  }

  open(receiver: HostReceiver): HostConnection {
    const { paced, exchangeDelayMs } = this.timing;
    const session = { receiver, toHost: new Wire(paced, exchangeDelayMs), toReader: new Wire(paced) };
    this.act(() => {
      this.refuseIfUnavailable();
      this.session = session;
      if (!this.hasHadHost) this.firmware.greet();
      this.hasHadHost = true;
    });
    return {
      write: (bytes) => {
        if (this.session !== session) return;
        this.plan.counts.overflow += session.toReader.push(
          this.plan.damage(toText(bytes), 'to-reader'),
          this.nowMs,
        );
        this.setTimer();
      },
      close: () => {
        if (this.session === session) this.act(() => this.close(session));
        return Promise.resolve();
      },
    };
  }

  transmit(text: string): void {
    if (!this.session) return;
    this.plan.counts.overflow += this.session.toHost.push(
      this.plan.damage(text, 'to-host'),
      this.device.nowMs,
    );
  }

  strike(fault: LineFault, stallMs = this.plan.stallMs): void {
    const { session } = this;
    if (!session && fault !== 'reset') return;
    this.plan.counts[fault]++;
    if (fault === 'stall') session?.toHost.holdUntil(this.device.nowMs + stallMs);
    else if (fault === 'reset') this.powerCycle();
    else if (fault === 'hangUp') this.hangUp('The simulated reader hung up.');
    else this.session = undefined;
  }

  powerCycle(): void {
    this.session?.toHost.takeAll();
    this.firmware.powerCycle();
  }

  private refuseIfUnavailable(): void {
    if (this.firmware.inBootloader) {
      throw new SimulatorError(
        'connection-refused',
        'The simulated reader is in its bootloader. Power-cycle it.',
      );
    }
    if (this.session) {
      throw new SimulatorError(
        'port-in-use',
        'The simulated reader already has a connection. Close that one first.',
      );
    }
    if (this.plan.refusesOpen(this.nowMs)) {
      throw new SimulatorError(
        'connection-refused',
        'The simulated reader is refusing connections. Try again later.',
      );
    }
  }

  private close(session: Session): void {
    this.session = undefined;
    this.firmware.receive(session.toReader.takeAll());
    this.firmware.finishNow({ countedRuns: false });
  }

  private hangUp(message: string): void {
    const receiver = this.session?.receiver;
    this.session = undefined;
    receiver?.lost(new SimulatorError('link-lost', message));
  }

  private get dueMs(): number {
    const { session, firmware } = this;
    if (!session) return Infinity;
    if (firmware.inBootloader) return this.device.nowMs;
    return Math.min(firmware.dueMs, session.toHost.dueMs, session.toReader.dueMs);
  }

  private setTimer(): void {
    // Whole milliseconds keep a virtual clock free of fractions.
    const dueMs = Math.ceil(this.dueMs);
    if (dueMs === (this.timer?.dueMs ?? Infinity)) return;
    this.timer?.handle.unsubscribe();
    this.timer = undefined;
    if (dueMs === Infinity) return;
    const delayMs = Math.max(0, Math.ceil(dueMs - this.nowMs));
    this.timer = { dueMs, handle: this.scheduler.schedule(() => this.runDueEvents(), delayMs) };
  }

  /** Plays events in the order of their own times, so that a timer that fires late changes nothing but latency. */
  private runDueEvents(): void {
    const nowMs = this.nowMs;
    this.timer = undefined;
    try {
      if (nowMs - this.dueMs > MAX_LAG_MS) this.firmware.advanceTo(nowMs);
      while (this.session && this.dueMs <= nowMs) {
        this.firmware.advanceTo(Math.max(this.device.nowMs, this.dueMs));
        this.carry(this.session);
      }
    } finally {
      this.setTimer();
    }
  }

  private carry({ receiver, toHost, toReader }: Session): void {
    const { nowMs } = this.device;
    if (this.firmware.inBootloader)
      return this.hangUp('The simulated reader entered its bootloader, and its port is gone.');
    if (toReader.dueMs <= nowMs) this.firmware.receive(toReader.take());
    if (toHost.dueMs > nowMs) return;

    const text = toHost.take();
    const interruption = this.plan.interruption(text);
    const delivered = text.slice(0, interruption?.afterBytes);
    toHost.putBack(text.slice(delivered.length));
    receiver.data(toBytes(delivered));
    if (interruption) this.strike(interruption.fault);
  }
}
