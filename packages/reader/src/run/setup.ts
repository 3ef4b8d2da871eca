import { commands, type Request } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { disarm, switchOff } from '../session/disarm.js';
import { ifSupported } from '../session/recover.js';
import type { Session } from '../session/session.js';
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

/** Sets everything that a run relies on, whatever was left behind, and afterwards takes back what would surprise. */
export class Setup {
  readonly antennas: AntennaControl;
  /** The read descriptors that are in force. */
  layout: readonly Piece[] = [];

  private outerLoops: number | 'forever' | undefined;
  private outerLoopsBefore: number | 'forever' | undefined;
  private hadNoSelects = false;

  constructor(private readonly plan: RunPlan) {
    this.antennas = new AntennaControl(plan);
  }

  async apply(session: Session): Promise<void> {
    const { mode, masks, trigger } = this.plan;
    this.outerLoops = undefined;
    // With target B, a mask picks every tag but the ones that it names.
    await session.send(TARGET_A);
    if (usesMasks(mode)) await writeMasks(session, masks);
    if (masks.length > 0) await this.ensureSelects(session);
    await this.antennas.setUp(session);
    if (usesDescriptors(mode) || trigger) await this.setDescriptors(session);
    if (trigger) await session.call(commands.armTrigger, trigger);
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
    const { mode, masks, xdata, antennas, trigger } = this.plan;
    return (
      mode === 'T' || masks.length > 0 || !xdata.isEmpty || antennas !== undefined || trigger !== undefined
    );
  }

  readonly undo = async (session: Session): Promise<void> => {
    const { masks, xdata, trigger } = this.plan;
    if (trigger) await session.call(commands.disarmTrigger, trigger.pin);
    if (masks.length > 0) await session.call(commands.resetMasks, undefined);
    if (this.hadNoSelects) await writeSetting(session, 'selectLoops', 0);
    if (!xdata.isEmpty) await session.call(commands.resetReadDescriptors, undefined);
    if (this.outerLoopsBefore !== undefined) await writeSetting(session, 'outerLoops', this.outerLoopsBefore);
    await this.antennas.undo(session);
  };

  /** A select loop count of 0 may mean that the masks are never sent. */
  private async ensureSelects(session: Session): Promise<void> {
    if ((await ifSupported(readSetting(session, 'selectLoops'))) !== 0) return;
    this.hadNoSelects = true;
    await writeSetting(session, 'selectLoops', 1);
  }

  private async setDescriptors(session: Session): Promise<void> {
    const layout = this.plan.xdata.layout;
    for (const index of [0, 1, 2, 3]) {
      const piece = layout[index];
      if (piece === undefined) await switchOff(session, `XR${index}`);
      else {
        const { bank, wordAddress, words } = piece;
        await session.call(commands.setReadDescriptor, { index, descriptor: { bank, wordAddress, words } });
      }
    }
    this.layout = layout;
    // A tag does not answer a reader that presents the wrong password.
    if (!session.host.knowledge.userAccessPassword)
      await session.call(commands.resetAccessPassword, undefined);
    // This comes last, to leave a reset the least time in which to play a macro that arms something.
    await disarm(session);
  }
}
