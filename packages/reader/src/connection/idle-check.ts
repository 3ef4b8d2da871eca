import type { Timer } from '../scheduler.js';
import { CommandSender } from '../state/command-sender.js';
import type { Mutex } from '../state/mutex.js';
import { recover } from '../state/recover.js';
import type { ReconnectingLink } from './reconnecting-link.js';

/** A triggered run lasts up to 25.5 s, and a probe would cut it short. */
const TRIGGERED_SILENCE_MS = 30_000;
/** Time for a reader that seems to have been reset to finish what it is printing. */
const AFTER_RESET_MS = 100;

/** An unplug or a half-open socket may show only when something is sent, so an idle reader is probed now and then. */
export class IdleCheck {
  private timer: Timer | undefined;
  private isRunning = false;

  constructor(
    private readonly link: ReconnectingLink,
    private readonly mutex: Mutex,
  ) {}

  start(): void {
    this.isRunning = true;
    this.link.state.subscribe(() => this.checkAfter(this.link.probeAfterMs));
  }

  stop(): void {
    this.isRunning = false;
    this.timer?.unsubscribe();
  }

  /** Brings the check forward, so that a reader that was reset soon has the user's settings again. */
  onPossibleReset(): void {
    this.checkAfter(Math.min(AFTER_RESET_MS, this.link.probeAfterMs));
  }

  private checkAfter(delayMs: number): void {
    this.timer?.unsubscribe();
    if (this.isRunning && this.link.isUp)
      this.timer = this.link.scheduler.schedule(() => void this.check(), delayMs);
  }

  private async check(): Promise<void> {
    const { link, mutex } = this;
    if (mutex.isHeld) return this.checkAfter(link.probeAfterMs);
    const conversation = link.conversation();
    const limitMs = conversation.inTriggeredRun ? TRIGGERED_SILENCE_MS : link.probeAfterMs;
    const { silentMs } = conversation.wire;
    if (silentMs < limitMs && !link.readerState.mayHaveReset) return this.checkAfter(limitMs - silentMs);

    const probe = async (): Promise<void> => {
      await conversation.resync(true);
      await recover(new CommandSender(link, conversation));
    };
    // A dead link has dropped itself by now, and anything else is tried again next time.
    await mutex.run(probe).catch(() => undefined);
    this.checkAfter(link.probeAfterMs);
  }
}
