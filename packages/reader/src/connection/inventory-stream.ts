import type { Frame } from '@rxfid/codec';
import { deadline, type Timer } from '../scheduler.js';
import {
  isInventoryFrame,
  STOP_TIMEOUTS_WHILE_STREAMING,
  type StreamEnd,
  type StreamOptions,
} from './channel.js';
import type { Wire } from './wire.js';

/** How often the stop character is sent within one time-out. A busy reader or a bad link can lose it. */
const STOP_ATTEMPTS = 8;

interface Limits {
  readonly timeoutMs: number;
  readonly probeAfterMs: number;
  /** Called when the reader has ignored every stop character. It must close the wire. */
  readonly giveUp: () => void;
}

/** Runs one inventory command from its start to its prompt, and sees to it that a stop takes effect. */
export class InventoryStream {
  /** Whether any line of an inventory came. */
  started = false;
  /** A refusal that came in place of an inventory. */
  refusal: Frame | undefined;
  stopsSent = 0;

  private timer: Timer | undefined;
  private asked: Exclude<StreamEnd, 'finished'> | undefined;
  private sawStopLine = false;
  private stopsInSilence = 0;

  constructor(
    private readonly wire: Wire,
    private readonly options: StreamOptions,
    private readonly limits: Limits,
  ) {}

  async run(command: string): Promise<StreamEnd> {
    if (this.options.probe) this.watchSilence(this.limits.probeAfterMs);
    this.options.stop.addEventListener('abort', this.onAbort);
    try {
      await this.wire.wait(command, { until: this.take.bind(this) });
    } finally {
      this.finish();
    }
    return this.sawStopLine ? (this.asked ?? 'finished') : 'abandoned';
  }

  /** Says whether the frame ends the stream. */
  private take(frame: Frame, line: () => string): boolean {
    if (frame.type === 'prompt') {
      this.finish();
      return true;
    }
    this.options.onFrame?.(frame, line);
    // Only a reset, with an inventory in the start-up macro, starts a second run.
    if (frame.type === 'start' && this.started) this.stop('abandoned');
    if (frame.type === 'error' && !this.started) this.refusal = frame;
    if (isInventoryFrame(frame)) {
      this.started = true;
      this.stopsInSilence = 0;
      this.wire.waiterSkipsTags = this.stopsSent === 0 && this.options.onFrame === undefined;
    }

    // Three forms of the stop line are known, so there may be a fourth.
    if (frame.type === 'stop' || (frame.type === 'discarded' && frame.text.startsWith('STOPINVENTORY'))) {
      this.sawStopLine = true;
      if (this.asked === undefined) this.stopAgainSoon();
    }
    return false;
  }

  private finish(): void {
    this.timer?.unsubscribe();
    this.options.stop.removeEventListener('abort', this.onAbort);
  }

  private readonly onAbort = (): void => this.stop('stopped');

  private stop(reason: NonNullable<InventoryStream['asked']>): void {
    if (this.asked !== undefined) return;
    this.asked = reason;
    this.sendStop();
  }

  private sendStop(): void {
    this.wire.waiterSkipsTags = false;
    const isSilent = this.stopsInSilence++ >= STOP_ATTEMPTS;
    if (isSilent || this.stopsSent++ >= STOP_ATTEMPTS * STOP_TIMEOUTS_WHILE_STREAMING)
      return this.limits.giveUp();
    this.stopAgainSoon();
    this.wire.write('');
  }

  private stopAgainSoon(): void {
    this.after(this.limits.timeoutMs / STOP_ATTEMPTS, () => this.sendStop());
  }

  private watchSilence(waitMs: number): void {
    const { wire } = this;
    const { heardAt } = wire;
    this.after(waitMs, () => {
      if (wire.heardAt === heardAt) return this.stop('silent');
      this.watchSilence(Math.max(0, this.limits.probeAfterMs - Math.max(0, wire.silentMs)));
    });
  }

  private after(delayMs: number, work: () => void): void {
    this.timer?.unsubscribe();
    this.timer = deadline(this.wire.scheduler, delayMs, work);
  }
}
