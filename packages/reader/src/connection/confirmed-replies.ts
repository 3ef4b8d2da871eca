import type { Frame } from '@rxfid/codec';
import { hasChangingReply } from '@rxfid/codec/internal';
import { monotonicNow, type Scheduler } from '../scheduler.js';

const MAX_COMMANDS = 256;
/** A longer reply is confirmed every time, which keeps the memory small. */
const MAX_REPLY_LENGTH = 2048;
/** A repeat that is answered within this time, beyond the link's own delay, left no room for another reset. */
const QUICK_MS = 40;
/** How often a command is repeated while none of its replies is that quick. */
const MAX_REPEATS = 5;

/**
 * Tells a command's own reply from what a reset prints. A start-up macro may print the replies of its commands and then
 * a prompt, which looks like any other reply, since most keys are not documented. So a reply is believed once the reader
 * has given it twice in a row to the same command, and from then on at first sight. This outlives connections.
 */
export class ConfirmedReplies {
  /** The last confirmed reply to each command, the oldest first. */
  private readonly replies = new Map<string, string>();

  constructor(private readonly scheduler: Scheduler) {}

  has(command: string, reply: readonly Frame[]): boolean {
    return this.replies.get(command) === fingerprint(command, reply);
  }

  /** Says whether `reply` was the command's own. `repeat` sends the command again, and takes `roundTripMs` at best. */
  async confirm(
    command: string,
    reply: readonly Frame[],
    repeat: () => Promise<Frame[]>,
    roundTripMs: number,
  ): Promise<boolean> {
    const first = fingerprint(command, reply);
    for (let repeats = 0; repeats < MAX_REPEATS; repeats++) {
      const sentAt = monotonicNow(this.scheduler);
      const later = await repeat();
      if (fingerprint(command, later) !== first) {
        // A reader may put a counter in a reply, so that no two are the same. Then only the keys can be compared.
        const last = await repeat();
        const keepsChanging = fingerprint(command, last) !== fingerprint(command, later);
        return keepsChanging && [later, last].every((other) => keysOf(other) === keysOf(reply));
      }
      if (monotonicNow(this.scheduler) - sentAt <= roundTripMs + QUICK_MS) break;
    }
    this.add(command, first);
    return true;
  }

  private add(command: string, reply: string): void {
    this.replies.delete(command);
    if (reply.length <= MAX_REPLY_LENGTH) this.replies.set(command, reply);
    const [oldest = ''] = this.replies.keys();
    if (this.replies.size > MAX_COMMANDS) this.replies.delete(oldest);
  }
}

/** What has to be equal in two replies to the command. */
function fingerprint(command: string, reply: readonly Frame[]): string {
  return hasChangingReply(command) ? keysOf(reply) : JSON.stringify(reply);
}

function keysOf(reply: readonly Frame[]): string {
  return JSON.stringify(
    reply.map((frame) => (frame.type === 'fields' ? frame.fields.map(([key]) => key) : frame)),
  );
}
