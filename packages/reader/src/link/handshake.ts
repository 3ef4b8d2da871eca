import type { Frame } from '@rxfid/codec';
import { isInventoryFrame } from './channel.js';
import type { Wire } from './wire.js';

/** Each attempt's share of the time-out: first for a prompt, then for the marker's reply. */
const ATTEMPTS = [
  [1 / 8, 1 / 4],
  [1 / 8, 1 / 4],
  [1 / 4, 1 / 2],
  [1 / 2, 1],
] as const;
const ATTEMPT_THAT_ENDS_A_MACRO = 2;

/** Time for the second prompt that a stop character earns when the reader takes it as an empty command. */
const SETTLE_MS = 10;
/** Time for more late replies to show themselves, when some may be outstanding. */
const QUIET_MS = 50;

/**
 * Gets in step with a reader in any state. Prompts cannot be counted, so it asks for a read descriptor, which changes
 * nothing, and drops everything up to that reply. It asks for one whose reply cannot be left over from before.
 */
export class Handshake {
  /** The start of what the device said during the last handshake, for the error if it is no reader. */
  heard = '';

  /** The descriptors whose replies may still arrive, oldest first. This outlives a connection, as late replies can. */
  private unanswered: number[] = [];
  private mayHoldOldReplies = true;
  private sawInventory = false;

  /** Notes a command that got no reply, in case its reply looks like a marker's. */
  abandoned(command: string): void {
    const descriptor = /^XR([0-3])/.exec(command)?.[1];
    if (descriptor !== undefined) this.expect(Number(descriptor));
  }

  async run(wire: Wire, timeoutMs: number): Promise<boolean> {
    this.heard = '';
    this.sawInventory = false;
    for (const [attempt, [promptShare, replyShare]] of ATTEMPTS.entries()) {
      // A reader that was left taking a macro swallows every line until END.
      const nudge = attempt === ATTEMPT_THAT_ENDS_A_MACRO && !this.sawInventory ? 'END' : '';
      const isReady = wire.atPrompt && nudge === '';
      if (!isReady && !(await this.awaitPrompt(wire, nudge, timeoutMs * promptShare))) continue;
      await wire.wait(undefined, { timeoutMs: SETTLE_MS, until: () => false });
      if (await this.awaitMarker(wire, timeoutMs * replyShare)) return true;
      this.mayHoldOldReplies = true;
      wire.atPrompt = false;
    }
    this.heard ||= wire.unfinishedLine();
    this.mayHoldOldReplies = true;
    return false;
  }

  private awaitPrompt(wire: Wire, nudge: string, timeoutMs: number): Promise<boolean> {
    return wire.wait(nudge, {
      timeoutMs,
      until: (frame, line) => {
        this.heard ||= frame.type === 'prompt' ? '' : line();
        this.sawInventory ||= isInventoryFrame(frame);
        return frame.type === 'prompt';
      },
    });
  }

  private async awaitMarker(wire: Wire, timeoutMs: number): Promise<boolean> {
    const descriptor =
      [0, 1, 2, 3].find((index) => !this.unanswered.includes(index)) ?? this.unanswered[0] ?? 0;
    this.expect(descriptor);
    let reported: number[] = [];
    const answered = await wire.wait(`XR${descriptor}`, {
      timeoutMs,
      until: (frame, line) => {
        this.heard ||= frame.type === 'prompt' ? '' : line();
        reported.push(...descriptorsIn(frame).slice(0, 2 - reported.length));
        if (frame.type !== 'prompt') return false;
        if (reported.length === 1 && reported[0] === descriptor) return true;
        reported = [];
        return false;
      },
    });
    if (!answered) return false;
    if (this.mayHoldOldReplies && (await wire.wait(undefined, { timeoutMs: QUIET_MS, until: () => true })))
      return false;
    this.unanswered = [];
    this.mayHoldOldReplies = false;
    return true;
  }

  private expect(descriptor: number): void {
    this.unanswered = [...this.unanswered.filter((index) => index !== descriptor), descriptor];
  }
}

function descriptorsIn(frame: Frame): number[] {
  if (frame.type !== 'fields') return [];
  return frame.fields.filter(([key]) => key === 'RDDESCRIPTOR').map(([, value]) => Number(value));
}
