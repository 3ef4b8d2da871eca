import { commands, type Mask, type Request } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { checkResetSentinel } from '../state/reset-sentinel.js';
import { ifSupported } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { readSetting, writeSetting } from '../settings/dialects.js';
import { AntennaControl } from './antenna-control.js';
import { DescriptorSetup } from './descriptor-setup.js';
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

/** Sets everything that a run relies on, whatever was left behind, and afterwards takes back what would surprise. */
export class Setup {
  readonly antennas: AntennaControl;

  private outerLoops: number | 'forever' | undefined;
  private outerLoopsBefore: number | 'forever' | undefined;
  private readonly descriptors = new DescriptorSetup();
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
    if (this.runsDescriptors) await this.descriptors.begin(sender, this.plan.xdata.layout);
    // With target B, a mask picks every tag but the ones that it names.
    await sender.send(TARGET_A);
    if (isFitting || typeof q === 'number') await this.q.setUp(sender);
    if (usesMasks(mode)) await this.masks.reset(sender);
    await this.setMasks(sender, this.plan.masks);
    if (typeof q === 'number') await this.q.set(sender, q);
    if (isFitting) await this.antennas.findOwn(sender);
    await this.antennas.setUp(sender);
    if (!this.runsDescriptors) return;

    await this.descriptors.finish(sender);
    if (trigger && (await this.isIntact(sender))) await sender.call(commands.armTrigger, trigger);
  }

  /** The read descriptors that are in force. */
  get layout(): readonly DescriptorRead[] {
    return this.descriptors.layout;
  }

  /** Checks just before descriptors run that the reader has not been reset, and so played a start-up macro that arms a write. */
  async isIntact(sender: CommandSender): Promise<boolean> {
    return !this.runsDescriptors || checkResetSentinel(sender, 'inventory');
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
    if (this.runsDescriptors) await this.descriptors.cleanup(sender);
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
}
