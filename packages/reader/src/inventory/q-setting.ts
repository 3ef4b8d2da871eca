import { commands, type Frame, type Mask, type Report } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { readSetting, writeSetting } from '../settings/dialects.js';
import type { CommandSender } from '../state/command-sender.js';
import type { ReaderState } from '../state/reader-state.js';
import { ifSupported } from '../state/recover.js';
import { MASK_SLOTS } from './mask-slots.js';

/** What a reader is given back if it will not say what it had. */
const USUAL_Q = 3;
/** The start of a mask that is switched off, and whose last digit is the Q to put back. */
const REMINDER = '5EB';

/** Whether the user has set Q on this connection, and has not reset the inventory settings since. */
export function hasUserQ({ userSettings }: ReaderState): boolean {
  return userSettings.findLast(({ text }) => /^I[QD]/.test(text))?.text.startsWith('IQ') ?? false;
}

/** Puts back the Q of a run whose program was killed. */
export async function restoreKilledRunsQ(sender: CommandSender): Promise<void> {
  const frames = await sender.channel.exchange(`M${MASK_SLOTS - 1}`, { signal: sender.options.signal });
  const reply = Reply.of(frames);
  const bits = reply._tag === 'Right' && reply.right.flag('ACTIVE') === false ? reply.right.text('BITS') : '';
  const q = new RegExp(`^${REMINDER}([0-8])$`, 'i').exec(bits?.replaceAll(' ', '') ?? '')?.[1];
  if (q === undefined) return;
  await writeSetting(sender, 'q', Number(q));
  await sender.call(commands.resetMasks, undefined);
}

/** The reader's Q, for as long as a run changes it. */
export class QSetting {
  /** The Q that the run found. */
  before: number | undefined;

  private current: number | undefined;
  private report: Report | undefined;

  /** A mask that is never sent to a tag. It tells the next run which Q to put back, should this program be killed. */
  get reminder(): Mask | undefined {
    if (this.before === undefined) return undefined;
    return { bank: 'user', bitAddress: 0, data: `${REMINDER}${this.before}`, active: false };
  }

  /** Learns the reader's Q the first time. After any later call, the Q in force is no longer taken as known. */
  async setUp(sender: CommandSender): Promise<void> {
    this.current = undefined;
    if (this.before !== undefined) return;
    if (this.report === undefined) this.before = this.current = await ifSupported(readSetting(sender, 'q'));
    this.before ??= await this.lookUp(sender);
  }

  async set(sender: CommandSender, q: number): Promise<void> {
    if (q !== this.current) this.current = await writeSetting(sender, 'q', q);
  }

  async cleanup(sender: CommandSender): Promise<void> {
    if (this.before === undefined && this.report === undefined) return;
    await writeSetting(sender, 'q', this.before ?? (await this.lookUp(sender)));
  }

  /** Finds Q in the report of all settings. Its key is not documented, but setting it makes the reader print that. */
  private async lookUp(sender: CommandSender): Promise<number> {
    this.report ??= (await ifSupported(sender.call(commands.reportInventory, undefined))) ?? {};
    const reply: Frame[] = [];
    await sender.send(unwrap(commands.q.request(USUAL_Q)), { onFrame: (frame) => reply.push(frame) });
    const key = reply.find((frame) => frame.type === 'fields')?.fields[0]?.[0] ?? '';
    const q = Number(this.report[key]);
    return commands.q.params.is(q) ? q : USUAL_Q;
  }
}
