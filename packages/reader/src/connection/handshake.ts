import type { Frame } from '@rxfid/codec';
import { excerpt } from '@rxfid/codec/internal';
import { ReaderError } from '../error.js';
import { monotonicNow } from '../scheduler.js';
import { isInventoryFrame, STOP_TIMEOUTS_WHILE_STREAMING } from './channel.js';
import type { Wire } from './wire.js';

/** Each attempt's share of the time-out: first for a prompt, then for the marker's reply. */
const ATTEMPTS = [
  [1 / 8, 1 / 4],
  [1 / 8, 1 / 4],
  [1 / 4, 1 / 2],
  [1 / 2, 1],
] as const;
const ATTEMPT_THAT_ENDS_A_MACRO = 2;

/**
 * What a new connection says first. A bare CR would run whatever someone left half typed, such as an inventory with a write
 * armed. These letters make it a command that the reader does not know.
 */
const INVALID_COMMAND = 'ZZ';

/** Time for the second prompt that a stop character earns when the reader takes it as an empty command. */
const SETTLE_MS = 10;
/** Time for more late replies to show themselves, when some may be outstanding. */
const QUIET_MS = 50;

/** How often a reader that is still starting up is asked whether it is ready. */
const READY_POLL_MS = 500;

/** Waits for the first prompt of a reader that needs time after its port opens, but no longer than `limitMs`. */
export async function waitUntilReady(wire: Wire, limitMs: number): Promise<void> {
  for (let leftMs = limitMs; leftMs > 0; leftMs -= READY_POLL_MS) {
    const timeoutMs = Math.min(leftMs, READY_POLL_MS);
    if (await wire.wait(INVALID_COMMAND, { timeoutMs, until: isPrompt })) return;
  }
}

/**
 * Synchronizes with a reader in any state, so that the next reply belongs to the next command. Prompts cannot be counted,
 * so it sends a marker and drops everything up to that reply. The marker is a query for a read descriptor, which changes
 * nothing. Of the four, it asks for one whose reply cannot be left over from before.
 */
export class Handshake {
  /** The start of what the device said during the last handshake, for the error if it is no reader. */
  private firstLine = '';
  /** How many lines of an inventory came during the last handshake. */
  private inventoryLines = 0;
  /** Whether the last handshake had to switch the triggers off. */
  disarmedTriggers = false;
  /** Whether a prompt came between the marker and its reply. It may be a straggler, or all that a reset printed. */
  sawStrayPrompt = false;
  /** The shortest time in which a marker has been answered. */
  fastestRoundTripMs = Infinity;

  /** The descriptors whose replies may still arrive, oldest first. This outlives a connection, as late replies can. */
  private unanswered: number[] = [];
  private mayHoldOldReplies = true;
  /** How long the last marker took to be answered. On a slow link, no wait is shorter than twice that. */
  private roundTripMs = 0;
  private sawPrompt = false;
  /** Whether an inventory began, unasked, after a prompt. */
  private restarted = false;

  /** Notes a command that got no reply, in case its reply looks like a marker's. */
  abandoned(command: string): void {
    const descriptor = /^XR([0-3])/.exec(command)?.[1];
    if (descriptor !== undefined) this.expect(Number(descriptor));
  }

  async run(wire: Wire, timeoutMs: number): Promise<boolean> {
    this.firstLine = '';
    this.inventoryLines = 0;
    this.sawPrompt = wire.atPrompt;
    this.disarmedTriggers = this.sawStrayPrompt = this.restarted = false;
    const share = (part: number): number =>
      Math.min(timeoutMs, Math.max(timeoutMs * part, 2 * this.roundTripMs));

    for (const [attempt, [promptShare, replyShare]] of ATTEMPTS.entries()) {
      if (!(await this.reachPrompt(wire, attempt, share(promptShare), timeoutMs))) continue;
      if (this.restarted) await this.disarmTriggers(wire, share(replyShare));
      await this.wait(wire, undefined, SETTLE_MS, () => this.restarted);
      if (!this.restarted && (await this.awaitMarker(wire, share(replyShare)))) return true;
      this.mayHoldOldReplies = true;
      wire.atPrompt = false;
    }
    this.firstLine ||= wire.unfinishedLine();
    this.mayHoldOldReplies = true;
    return false;
  }

  /** Why the last handshake failed, on a device that had never answered. */
  explainFailure(name: string): ReaderError {
    if (this.inventoryLines > 0) {
      const message = `${name} will not stop its inventory. Release any trigger input, or power-cycle it.`;
      return new ReaderError('timeout', message);
    }
    const evidence = this.firstLine === '' ? 'It sent nothing' : `It sent "${excerpt(this.firstLine)}"`;
    const advice = "Check the port, the cable and the reader's power.";
    return new ReaderError(
      'not-a-reader',
      `${name} does not answer as a Thinkify reader. ${evidence}. ${advice}`,
    );
  }

  private async reachPrompt(
    wire: Wire,
    attempt: number,
    waitMs: number,
    timeoutMs: number,
  ): Promise<boolean> {
    // A reader that was left taking a macro swallows every line until END.
    const endsMacro = attempt === ATTEMPT_THAT_ENDS_A_MACRO && this.inventoryLines === 0;
    const isUntouched = attempt === 0 && wire.prompts === 0;
    let nudge = wire.writes === 0 || isUntouched ? INVALID_COMMAND : endsMacro ? 'END' : '';
    if (wire.atPrompt && nudge === '') return true;

    // A reader may notice the stop only at the end of a round. While its lines keep coming, it is alive.
    for (
      let waitedMs = 0;
      waitedMs < timeoutMs * (STOP_TIMEOUTS_WHILE_STREAMING / ATTEMPTS.length);
      waitedMs += waitMs
    ) {
      const linesBefore = this.inventoryLines;
      if (await this.wait(wire, nudge, waitMs, isPrompt)) return true;
      if (this.inventoryLines === linesBefore) break;
      nudge = '';
    }
    return false;
  }

  /** A level trigger that holds can start its next run within milliseconds, so each command follows its prompt at once. */
  private async disarmTriggers(wire: Wire, waitMs: number): Promise<void> {
    this.disarmedTriggers = true;
    for (const command of ['GT00', 'GT10']) await this.wait(wire, command, waitMs, isPrompt);
    this.restarted = false;
  }

  private async awaitMarker(wire: Wire, waitMs: number): Promise<boolean> {
    const descriptor =
      [0, 1, 2, 3].find((index) => !this.unanswered.includes(index)) ?? this.unanswered[0] ?? 0;
    this.expect(descriptor);
    const sentAt = monotonicNow(wire.scheduler);
    let reported: number[] = [];
    const answered = await this.wait(wire, `XR${descriptor}`, waitMs, (frame) => {
      reported.push(...descriptorsIn(frame).slice(0, 2 - reported.length));
      if (frame.type !== 'prompt') return false;
      if (reported.length === 1 && reported[0] === descriptor) return true;
      this.sawStrayPrompt = true;
      reported = [];
      return false;
    });
    if (!answered) return false;

    this.roundTripMs = monotonicNow(wire.scheduler) - sentAt;
    this.fastestRoundTripMs = Math.min(this.fastestRoundTripMs, this.roundTripMs);
    if (this.mayHoldOldReplies && (await this.wait(wire, undefined, QUIET_MS, () => true))) return false;
    this.unanswered = [];
    this.mayHoldOldReplies = false;
    return true;
  }

  private wait(
    wire: Wire,
    command: string | undefined,
    timeoutMs: number,
    until: (frame: Frame) => boolean,
  ): Promise<boolean> {
    return wire.wait(command, {
      timeoutMs,
      until: (frame, line) => {
        if (frame.type === 'prompt') this.sawPrompt = true;
        else this.firstLine ||= line();
        if (isInventoryFrame(frame)) this.inventoryLines++;
        this.restarted ||= this.sawPrompt && frame.type === 'start';
        return until(frame);
      },
    });
  }

  private expect(descriptor: number): void {
    this.unanswered = [...this.unanswered.filter((index) => index !== descriptor), descriptor];
  }
}

function isPrompt(frame: Frame): boolean {
  return frame.type === 'prompt';
}

function descriptorsIn(frame: Frame): number[] {
  if (frame.type !== 'fields') return [];
  return frame.fields.filter(([key]) => key === 'RDDESCRIPTOR').map(([, value]) => Number(value));
}
