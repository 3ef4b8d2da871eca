import { theOnly } from '../find.js';
import { Refusal } from '../refusal.js';
import type { FoundTag } from '../results.js';
import type { TagIdentity } from '../target.js';
import { KnownWords } from './known-words.js';
import type { PassRunner } from './pass-runner.js';
import type { Change, Pass, PassResult } from './pass.js';
import { survey } from './survey.js';
import { NO_PASSWORD, spanOf, type Patch, type Span } from './words.js';

const PROOF_ATTEMPTS = 6;

/** Keeps one tag selected while its memory changes, and lets nothing be armed until only that tag has been seen to answer. */
export class SelectedTag {
  /** The access password, as far as it is known. */
  password = NO_PASSWORD;
  /** What the words that are being written held when they were last read. */
  lastRead: string | undefined;

  /** What has been read and not written since, so that nothing is read twice. */
  private readonly words = new KnownWords();
  /** What the reader says that the last armed pass wrote. */
  private readonly unconfirmedWords = new KnownWords();
  /** What the last read descriptor is set to, if the tag gave that memory. */
  private lastGoodRead: Span | undefined;
  private provenEpoch: number | undefined;

  /** The tag must be as `find` gives it, under the set-up that is in force. */
  constructor(
    private readonly passes: PassRunner,
    private found: FoundTag,
  ) {
    this.provenEpoch = found.hasSerial ? passes.epoch : undefined;
  }

  /** The tag as it last answered. */
  get tag(): FoundTag {
    return this.found;
  }

  /** What the masks are set to. A serial is enough, so that a torn write of the EPC cannot lose the tag. */
  get identity(): TagIdentity {
    const { epc, tid, hasSerial } = this.found;
    return hasSerial ? { tid } : { epc, tid };
  }

  /** Whether the tag's serial has been shown to be its alone under the set-up that is in force. */
  get isProved(): boolean {
    return this.found.hasSerial && this.provenEpoch === this.passes.epoch;
  }

  /** What a span held, if all of it has been read since it was last written. */
  known(span: Span): string | undefined {
    return this.words.get(span);
  }

  noteWords(words: Patch): void {
    this.words.set(words);
    this.lastGoodRead = spanOf(words);
  }

  /** What the reader has said that it wrote to a span, if it has. */
  reportedWritten(span: Span): string | undefined {
    return this.unconfirmedWords.get(span);
  }

  noteReportedWritten(words: Patch): void {
    this.unconfirmedWords.set(words);
  }

  noteAnswer(pc: string, epc: string): void {
    this.found = { ...this.found, pc, epc };
  }

  readPass(pass: Omit<Pass, 'identity'>): Promise<PassResult> {
    return this.passes.readPass({ ...pass, identity: this.identity });
  }

  /** Runs one armed pass on the tag. The last read is left on, which is quicker than switching it off and on again. */
  async armedPass(
    change: Change,
    {
      password = this.password,
      reads = this.lastGoodRead && [this.lastGoodRead],
    }: Pick<Pass, 'password' | 'reads'> = {},
  ): Promise<PassResult> {
    for (const write of change.writes ?? []) this.words.forget(spanOf(write));
    this.unconfirmedWords.clear();
    for (let attempt = 1; attempt <= PROOF_ATTEMPTS; attempt++) {
      if (this.provenEpoch !== this.passes.epoch) theOnly(await this.holdersOf(this.identity), this.identity);
      this.provenEpoch = undefined;
      const { epoch } = this.passes;
      const pass = await this.passes.armedPass({ identity: this.identity, password, reads }, change, epoch);
      if (pass === undefined) continue;
      // Without a serial a twin may arrive at any time, so each pass needs its own proof.
      if (this.found.hasSerial) this.provenEpoch = epoch;
      return pass;
    }
    throw new Refusal('unknown', 'The reader kept losing its set-up. Check its power and its cable.');
  }

  /** Sees that the reader takes the commands of a lock or a kill, with nothing armed. */
  dryRun(change: Change): Promise<void> {
    return this.passes.dryRun(change);
  }

  /** Runs work that would harm the tag if it stopped half-way. An abort takes effect after it. */
  withoutAbort<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.passes.withSignal(undefined, work);
  }

  /** Refuses a change that would make the tag look like another, since it could not be found again. */
  async checkNoLookAlike(identities: readonly TagIdentity[]): Promise<void> {
    for (const identity of identities) {
      const holders = await this.holdersOf(identity);
      if (holders.length === 0) continue;
      const message = `During the write, the tag could not be told from ${holders[0]?.epc}. Take that tag away.`;
      throw new Refusal('ambiguous', message, { candidates: [this.found, ...holders] });
    }
  }

  /** Finds the tag again after a write that may have left it with any of these identities. */
  async follow(likeliestFirst: readonly TagIdentity[]): Promise<void> {
    for (const identity of [...likeliestFirst, ...likeliestFirst]) {
      const holders = await this.holdersOf(identity);
      if (holders.length === 0) continue;
      const { epc, pc } = theOnly(holders, identity);
      this.found = { ...this.found, epc, pc, tid: identity.tid ?? this.found.tid };
      this.provenEpoch = this.passes.epoch;
      return;
    }
    throw new Refusal('not-found', 'The tag stopped answering.');
  }

  private async holdersOf(identity: TagIdentity): Promise<readonly FoundTag[]> {
    const { antenna } = this.found;
    const { tags } = await survey(this.passes, identity);
    return antenna === undefined ? tags : tags.map((tag) => ({ ...tag, antenna }));
  }
}
