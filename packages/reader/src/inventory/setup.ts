import { commands, type ReadDescriptor, type Request } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { disarm, switchOff } from '../state/disarm.js';
import { ifSupported } from '../state/recover.js';
import type { Session } from '../state/command-sender.js';
import { readSetting, writeSetting } from '../settings/dialects.js';
import { writeMasks } from '../settings/masks.js';
import { AntennaControl } from './antenna-control.js';
import { usesDescriptors, usesMasks, type RunPlan } from './options.js';
import type { Piece } from './xdata-plan.js';

/** Every run starts with this, and how a reader spells the value is unknown. So only a clear refusal counts against it. */
const TARGET_A: Request<unknown> = {
  text: 'IT0',
  decode(frames) {
    const answer = unwrap(commands.target.request('A')).decode(frames);
    return answer._tag === 'Left' && answer.left.code === 'bad-reply' ? Reply.of(frames) : answer;
  },
};

/** Read descriptor 0 in a run that reads no memory. It is off, and unlike what a reset leaves. */
const IDLE_WITNESS: ReadDescriptor = { bank: 'user', wordAddress: 0x5e, words: 1, active: false };

/** Sets everything that a run relies on, whatever was left behind, and afterwards takes back what would surprise. */
export class Setup {
  readonly antennas: AntennaControl;
  /** The read descriptors that are in force. */
  layout: readonly Piece[] = [];

  private outerLoops: number | 'forever' | undefined;
  private outerLoopsBefore: number | 'forever' | undefined;
  private witness = IDLE_WITNESS;
  private hadNoSelects = false;

  constructor(private readonly plan: RunPlan) {
    this.antennas = new AntennaControl(plan);
  }

  async apply(session: Session): Promise<void> {
    const { mode, masks, trigger } = this.plan;
    this.outerLoops = undefined;
    if (this.runsDescriptors) await this.setReadDescriptors(session);
    // With target B, a mask picks every tag but the ones that it names.
    await session.send(TARGET_A);
    if (usesMasks(mode)) await writeMasks(session, masks);
    if (masks.length > 0) await this.ensureSelects(session);
    await this.antennas.setUp(session);
    if (!this.runsDescriptors) return;

    // A tag does not answer a reader that presents the wrong password.
    if (!session.host.knowledge.userAccessPassword)
      await session.call(commands.resetAccessPassword, undefined);
    await disarm(session);
    if (trigger && (await this.isIntact(session))) await session.call(commands.armTrigger, trigger);
  }

  /**
   * The last thing before descriptors run. The first thing that the set-up did was to set read descriptor 0, so if that
   * still stands, no reset has played a macro that arms something, however quietly.
   */
  async isIntact(session: Session): Promise<boolean> {
    if (!this.runsDescriptors) return true;
    const { bank, wordAddress, words, active = true } = this.witness;
    const seen = await session.call(commands.getReadDescriptor, 0);
    const isSame =
      seen.bank === bank &&
      seen.wordAddress === wordAddress &&
      seen.words === words &&
      seen.active === active;
    if (!isSame) session.host.knowledge.suspectReset();
    return isSame;
  }

  /** Gets the reader ready for one segment, and gives the command that starts it. */
  async prepare(session: Session, rounds: number | undefined): Promise<string> {
    const { mode } = this.plan;
    await this.antennas.select(session);
    if (mode !== 'T') return mode + (rounds?.toString(16).toUpperCase() ?? '');

    const outerLoops = rounds ?? 'forever';
    if (outerLoops !== this.outerLoops) {
      this.outerLoopsBefore ??= await ifSupported(readSetting(session, 'outerLoops'));
      this.outerLoops = await writeSetting(session, 'outerLoops', outerLoops);
    }
    return mode;
  }

  /** Whether the run does more than put the target and the masks to their defaults. */
  get needsUndo(): boolean {
    return this.runsDescriptors || this.plan.masks.length > 0 || this.plan.antennas !== undefined;
  }

  readonly undo = async (session: Session): Promise<void> => {
    const { masks, trigger } = this.plan;
    if (trigger) await session.call(commands.disarmTrigger, trigger.pin);
    if (masks.length > 0) await session.call(commands.resetMasks, undefined);
    if (this.hadNoSelects) await writeSetting(session, 'selectLoops', 0);
    if (this.runsDescriptors) await session.call(commands.resetReadDescriptors, undefined);
    if (this.outerLoopsBefore !== undefined) await writeSetting(session, 'outerLoops', this.outerLoopsBefore);
    await this.antennas.undo(session);
  };

  /** A select loop count of 0 may mean that the masks are never sent. */
  private async ensureSelects(session: Session): Promise<void> {
    if ((await ifSupported(readSetting(session, 'selectLoops'))) !== 0) return;
    this.hadNoSelects = true;
    await writeSetting(session, 'selectLoops', 1);
  }

  private get runsDescriptors(): boolean {
    return usesDescriptors(this.plan.mode) || this.plan.trigger !== undefined;
  }

  private async setReadDescriptors(session: Session): Promise<void> {
    this.layout = this.plan.xdata.layout;
    const descriptors = this.layout.map(({ bank, wordAddress, words }): ReadDescriptor => ({
      bank,
      wordAddress,
      words,
    }));
    descriptors[0] ??= IDLE_WITNESS;
    for (const index of [0, 1, 2, 3]) {
      const descriptor = descriptors[index];
      if (descriptor === undefined) await switchOff(session, `XR${index}`);
      else {
        const reported = await session.call(commands.setReadDescriptor, { index, descriptor });
        if (index === 0) this.witness = await settled(session, reported);
      }
    }
  }
}

/** From address 128 on, a bare report can be read in two ways, so the witness is what such a report gives. */
async function settled(session: Session, descriptor: ReadDescriptor): Promise<ReadDescriptor> {
  if (descriptor.wordAddress < 128) return descriptor;
  return { ...descriptor, wordAddress: (await session.call(commands.getReadDescriptor, 0)).wordAddress };
}
