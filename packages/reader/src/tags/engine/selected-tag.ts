import { theOnly } from '../find.js';
import type { Heard } from './pass.js';
import type { Arm, Radio } from './pass-runner.js';
import { Refusal, type FoundTag } from '../results.js';
import { survey } from './survey.js';
import type { TagIdentity } from '../target.js';
import { NO_PASSWORD } from './words.js';

const PROOF_ATTEMPTS = 6;

/** Keeps hold of one tag while it changes, and lets nothing be armed until only that tag has been seen to answer. */
export class Grip {
  /** The access password, as far as it is known. */
  password = NO_PASSWORD;
  /** What the words that are being written held when they were last read. */
  lastRead: string | undefined;

  private isByTid: boolean | undefined;
  private provenEpoch: number | undefined;

  constructor(
    readonly radio: Radio,
    public tag: FoundTag,
  ) {}

  /** What the masks are set to. */
  get who(): TagIdentity {
    const { epc, tid } = this.tag;
    return this.isByTid ? { tid } : { epc, tid };
  }

  /** Holds the tag by its TID alone if no other has that, and says whether it does. Serials can be cloned. */
  async holdByTid(): Promise<boolean> {
    if (this.isByTid !== undefined) return this.isByTid;
    const { epc, tid, hasSerial } = this.tag;
    if (!hasSerial) return (this.isByTid = false);
    const holders = await survey(this.radio, { tid });
    theOnly(
      holders.filter((holder) => holder.epc === epc),
      this.who,
    );
    this.isByTid = holders.length === 1;
    if (this.isByTid) this.provenEpoch = this.radio.epoch;
    else this.tag = { ...this.tag, hasSerial: false };
    return this.isByTid;
  }

  /** Runs one armed pass on the tag. */
  async fire(arm: Arm, password = this.password): Promise<Heard> {
    await this.holdByTid();
    for (let attempt = 1; attempt <= PROOF_ATTEMPTS; attempt++) {
      if (this.provenEpoch !== this.radio.epoch) theOnly(await survey(this.radio, this.who), this.who);
      this.provenEpoch = undefined;
      const { epoch } = this.radio;
      const heard = await this.radio.fire(this.who, password, arm, epoch);
      if (heard === undefined) continue;
      // Without a serial a twin may arrive at any time, so each pass needs its own proof.
      if (this.isByTid) this.provenEpoch = epoch;
      return heard;
    }
    throw new Refusal('unknown', 'The reader kept losing its set-up. Check its power and its cable.');
  }

  /** Refuses a change that would make the tag look like another, since it could not be found again. */
  async checkVacant(identities: readonly TagIdentity[]): Promise<void> {
    for (const who of identities) {
      const holders = await survey(this.radio, who);
      if (holders.length === 0) continue;
      const message = `During the write, the tag could not be told from ${holders[0]?.epc}. Take that tag away.`;
      throw new Refusal('ambiguous', message, [this.tag, ...holders]);
    }
  }

  /** Finds the tag again after a write that may have left it with any of these identities. */
  async follow(likeliestFirst: readonly TagIdentity[]): Promise<void> {
    for (const who of [...likeliestFirst, ...likeliestFirst]) {
      const holders = await survey(this.radio, who);
      if (holders.length === 0) continue;
      const { epc, pc } = theOnly(holders, who);
      this.tag = { ...this.tag, epc, pc, tid: who.tid ?? this.tag.tid };
      this.provenEpoch = this.radio.epoch;
      return;
    }
    throw new Refusal('not-found', 'The tag stopped answering.');
  }
}
