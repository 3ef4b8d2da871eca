import { theOnly } from '../find.js';
import type { PassResult } from './pass.js';
import type { Arm, PassRunner } from './pass-runner.js';
import { Refusal, type FoundTag } from '../results.js';
import { survey } from './survey.js';
import type { TagIdentity } from '../target.js';
import { NO_PASSWORD } from './words.js';

const PROOF_ATTEMPTS = 6;

/** Keeps one tag selected while its memory changes, and lets nothing be armed until only that tag has been seen to answer. */
export class SelectedTag {
  /** The access password, as far as it is known. */
  password = NO_PASSWORD;
  /** What the words that are being written held when they were last read. */
  lastRead: string | undefined;

  private isByTid: boolean | undefined;
  private provenEpoch: number | undefined;

  constructor(
    readonly passes: PassRunner,
    public tag: FoundTag,
  ) {}

  /** What the masks are set to. */
  get identity(): TagIdentity {
    const { epc, tid } = this.tag;
    return this.isByTid ? { tid } : { epc, tid };
  }

  /** Selects the tag by its TID alone if no other has that, and says whether it does. Serials can be cloned. */
  async selectByTid(): Promise<boolean> {
    if (this.isByTid !== undefined) return this.isByTid;
    const { epc, tid, hasSerial } = this.tag;
    if (!hasSerial) return (this.isByTid = false);
    const holders = await survey(this.passes, { tid });
    theOnly(
      holders.filter((holder) => holder.epc === epc),
      this.identity,
    );
    this.isByTid = holders.length === 1;
    if (this.isByTid) this.provenEpoch = this.passes.epoch;
    else this.tag = { ...this.tag, hasSerial: false };
    return this.isByTid;
  }

  /** Runs one armed pass on the tag. */
  async armedPass(arm: Arm, password = this.password): Promise<PassResult> {
    await this.selectByTid();
    for (let attempt = 1; attempt <= PROOF_ATTEMPTS; attempt++) {
      if (this.provenEpoch !== this.passes.epoch)
        theOnly(await survey(this.passes, this.identity), this.identity);
      this.provenEpoch = undefined;
      const { epoch } = this.passes;
      const pass = await this.passes.armedPass(this.identity, password, arm, epoch);
      if (pass === undefined) continue;
      // Without a serial a twin may arrive at any time, so each pass needs its own proof.
      if (this.isByTid) this.provenEpoch = epoch;
      return pass;
    }
    throw new Refusal('unknown', 'The reader kept losing its set-up. Check its power and its cable.');
  }

  /** Refuses a change that would make the tag look like another, since it could not be found again. */
  async checkNoLookAlike(identities: readonly TagIdentity[]): Promise<void> {
    for (const identity of identities) {
      const holders = await survey(this.passes, identity);
      if (holders.length === 0) continue;
      const message = `During the write, the tag could not be told from ${holders[0]?.epc}. Take that tag away.`;
      throw new Refusal('ambiguous', message, [this.tag, ...holders]);
    }
  }

  /** Finds the tag again after a write that may have left it with any of these identities. */
  async follow(likeliestFirst: readonly TagIdentity[]): Promise<void> {
    for (const identity of [...likeliestFirst, ...likeliestFirst]) {
      const holders = await survey(this.passes, identity);
      if (holders.length === 0) continue;
      const { epc, pc } = theOnly(holders, identity);
      this.tag = { ...this.tag, epc, pc, tid: identity.tid ?? this.tag.tid };
      this.provenEpoch = this.passes.epoch;
      return;
    }
    throw new Refusal('not-found', 'The tag stopped answering.');
  }
}
