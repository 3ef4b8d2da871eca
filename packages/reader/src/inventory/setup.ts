import { commands, type Mask, type ReadDescriptor, type Request } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { disarm, switchOff } from '../state/disarm.js';
import { ifSupported } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { readSetting, writeSetting } from '../settings/dialects.js';
import { AntennaControl } from './antenna-control.js';
import { MaskSlots } from './mask-slots.js';
import { usesDescriptors, usesMasks, type RunPlan } from './options.js';
import type { Segment } from './planner.js';
import { QSetting } from './q-setting.js';
import type { DescriptorRead } from './xdata-plan.js';

/** Every run starts with this, and how a reader spells the value is unknown. So only a clear refusal counts against it. */
const TARGET_A: Request<unknown> = {
  text: 'IT0',
  decode(frames) {
    const answer = unwrap(commands.target.request('A')).decode(frames);
    return answer._tag === 'Left' && answer.left.code === 'bad-reply' ? Reply.of(frames) : answer;
  },
};

/** The value of read descriptor 0 in a run that reads no memory. A reset replaces it, which is how a reset is detected. */
const IDLE_SENTINEL: ReadDescriptor = { bank: 'user', wordAddress: 0x5e, words: 1, active: false };

/** Sets everything that a run relies on, whatever was left behind, and afterwards takes back what would surprise. */
export class Setup {
  readonly antennas: AntennaControl;
  /** The read descriptors that are in force. */
  layout: readonly DescriptorRead[] = [];

  private outerLoops: number | 'forever' | undefined;
  private outerLoopsBefore: number | 'forever' | undefined;
  private resetSentinel = IDLE_SENTINEL;
  private hadNoSelects = false;
  private hasCheckedSelects = false;
  private masksInForce: readonly Mask[] | undefined;
  private readonly q = new QSetting();
  private readonly masks = new MaskSlots();

  constructor(private readonly plan: RunPlan) {
    this.antennas = new AntennaControl(plan);
  }

  async apply(sender: CommandSender, isFitting: boolean): Promise<void> {
    const { mode, q, trigger } = this.plan;
    this.outerLoops = this.masksInForce = undefined;
    this.hasCheckedSelects = false;
    if (this.runsDescriptors) await this.setReadDescriptors(sender);
    // With target B, a mask picks every tag but the ones that it names.
    await sender.send(TARGET_A);
    if (isFitting || typeof q === 'number') await this.q.setUp(sender);
    if (usesMasks(mode)) await this.masks.reset(sender);
    await this.setMasks(sender, this.plan.masks);
    if (typeof q === 'number') await this.q.set(sender, q);
    if (isFitting) await this.antennas.findOwn(sender);
    await this.antennas.setUp(sender);
    if (!this.runsDescriptors) return;

    // A tag does not answer a reader that presents the wrong password.
    if (!sender.device.readerState.userAccessPassword)
      await sender.call(commands.resetAccessPassword, undefined);
    await disarm(sender);
    if (trigger && (await this.isIntact(sender))) await sender.call(commands.armTrigger, trigger);
  }

  /**
   * Checks for a silent reset just before descriptors run. The set-up began by setting read descriptor 0. If that still has
   * its value, the reader has not been reset, and so has not played a start-up macro that arms a write.
   */
  async isIntact(sender: CommandSender): Promise<boolean> {
    if (!this.runsDescriptors) return true;
    const { bank, wordAddress, words, active = true } = this.resetSentinel;
    const seen = await sender.call(commands.getReadDescriptor, 0);
    const isSame =
      seen.bank === bank &&
      seen.wordAddress === wordAddress &&
      seen.words === words &&
      seen.active === active;
    if (!isSame) sender.device.readerState.suspectReset();
    return isSame;
  }

  /** Gets the reader ready for one segment, and gives the command that starts it. */
  async prepare(sender: CommandSender, { antenna, rounds, q, masks }: Segment): Promise<string> {
    const { mode } = this.plan;
    await this.antennas.select(sender, antenna);
    await this.setMasks(sender, masks ?? this.plan.masks);
    if (q !== undefined) await this.q.set(sender, q);
    if (mode !== 'T') return `${mode}${rounds ?? ''}`;

    const outerLoops = rounds ?? 'forever';
    if (outerLoops !== this.outerLoops) {
      this.outerLoopsBefore ??= await ifSupported(readSetting(sender, 'outerLoops'));
      this.outerLoops = await writeSetting(sender, 'outerLoops', outerLoops);
    }
    return mode;
  }

  /** Whether the run does more than put the target and the masks to their defaults. */
  get needsCleanup(): boolean {
    const { masks, antennas, q, mayFit } = this.plan;
    return this.runsDescriptors || masks.length > 0 || antennas !== undefined || q !== undefined || mayFit;
  }

  readonly cleanup = async (sender: CommandSender): Promise<void> => {
    const { mode, masks, trigger } = this.plan;
    if (trigger) await sender.call(commands.disarmTrigger, trigger.pin);
    await this.q.cleanup(sender);
    if (masks.length > 0 || (this.q.reminder && usesMasks(mode))) await this.masks.reset(sender);
    if (this.hadNoSelects) await writeSetting(sender, 'selectLoops', 0);
    if (this.runsDescriptors) await sender.call(commands.resetReadDescriptors, undefined);
    if (this.outerLoopsBefore !== undefined) await writeSetting(sender, 'outerLoops', this.outerLoopsBefore);
    await this.antennas.cleanup(sender);
  };

  private async setMasks(sender: CommandSender, masks: readonly Mask[]): Promise<void> {
    if (masks === this.masksInForce || !usesMasks(this.plan.mode)) return;
    await this.masks.set(sender, masks, this.plan.hasOwnMasks ? undefined : this.q.reminder);
    if (masks.length > 0 && !this.hasCheckedSelects) await this.ensureSelects(sender);
    this.masksInForce = masks;
  }

  /** A select loop count of 0 may mean that the masks are never sent. */
  private async ensureSelects(sender: CommandSender): Promise<void> {
    if ((await ifSupported(readSetting(sender, 'selectLoops'))) === 0) {
      this.hadNoSelects = true;
      await writeSetting(sender, 'selectLoops', 1);
    }
    this.hasCheckedSelects = true;
  }

  private get runsDescriptors(): boolean {
    return usesDescriptors(this.plan.mode) || this.plan.trigger !== undefined;
  }

  private async setReadDescriptors(sender: CommandSender): Promise<void> {
    this.layout = this.plan.xdata.layout;
    const descriptors = this.layout.map(({ bank, wordAddress, words }): ReadDescriptor => ({
      bank,
      wordAddress,
      words,
    }));
    descriptors[0] ??= IDLE_SENTINEL;
    for (const index of [0, 1, 2, 3]) {
      const descriptor = descriptors[index];
      if (descriptor === undefined) await switchOff(sender, `XR${index}`);
      else {
        const reported = await sender.call(commands.setReadDescriptor, { index, descriptor });
        if (index === 0) this.resetSentinel = await settled(sender, reported);
      }
    }
  }
}

/** From address 128 on, a bare report can be read in two ways, so the value to compare with is what such a report gives. */
async function settled(sender: CommandSender, descriptor: ReadDescriptor): Promise<ReadDescriptor> {
  if (descriptor.wordAddress < 128) return descriptor;
  return { ...descriptor, wordAddress: (await sender.call(commands.getReadDescriptor, 0)).wordAddress };
}
