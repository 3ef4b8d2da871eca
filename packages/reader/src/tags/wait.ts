// Short rounds that watch for a tag to come or go. Each is a step of its own, so that a hold can make way between them.
import type { TagRead } from '@rxfid/codec';
import { USUAL_TID_WORDS } from '@rxfid/codec/internal';
import type { NearestSearch } from './engine/nearest.js';
import type { PassRunner } from './engine/pass-runner.js';
import { resultsOf } from './engine/pass.js';
import { qFor, ROUNDS } from './engine/survey.js';
import { sliceWords, wordsIn, type Span } from './engine/words.js';
import type { PollResult } from './options.js';
import type { FoundTag } from './results.js';
import type { TagIdentity } from './target.js';

/** One poll in this many checks for a reset, and has enough slots to hear some 200 tags that arrived together. */
const POLLS_PER_CHECK = 16;
const CHECK_Q = 5;

export interface WatchOptions {
  readonly minRssi: number;
  readonly antenna: number | undefined;
}

/** Watches the field for a tag that is worth a survey. */
export class ArrivalWatch {
  private polls = 0;
  private tagsHeard = 0;
  private pollsWithoutIgnored = 0;
  private pollsWithoutWeak = ROUNDS;

  /** `ignored` is a tag that does not count for as long as it stays. */
  constructor(
    private readonly options: WatchOptions & { readonly nearestByDb: number },
    private ignored: FoundTag | undefined,
  ) {}

  get lastPoll(): PollResult {
    return { exceptedTag: this.ignored !== undefined, weakTag: this.pollsWithoutWeak < ROUNDS };
  }

  /** Runs one round on each antenna, and gives what to search for if a tag may have arrived. */
  async poll(passes: PassRunner): Promise<NearestSearch | undefined> {
    const { minRssi, nearestByDb, antenna: named } = this.options;
    const isCheck = this.polls++ % POLLS_PER_CHECK === 0;
    const antennas = passes.antennasFor(named);
    const heard: TagRead[] = [];
    for (const antenna of antennas) {
      passes.useAntenna(antenna);
      heard.push(...(await this.round(passes, isCheck)));
    }
    this.tagsHeard = Math.max(heard.length, this.tagsHeard - 1);

    const strong = heard.filter(({ rssi = minRssi }) => rssi >= minRssi);
    this.pollsWithoutWeak = heard.length > strong.length ? 0 : this.pollsWithoutWeak + 1;
    const ofIgnored = strong.filter((read) => this.isOfIgnored(read));
    this.pollsWithoutIgnored = ofIgnored.length > 0 ? 0 : this.pollsWithoutIgnored + 1;
    if (this.pollsWithoutIgnored >= ROUNDS) this.ignored = undefined;
    const rivalRssi = Math.max(...ofIgnored.map(({ rssi = -Infinity }) => rssi)) - nearestByDb;
    const isNew = strong.some((read) => !ofIgnored.includes(read) && (read.rssi ?? Infinity) > rivalRssi);
    return isNew ? { nearestByDb, earlierRound: antennas.length === 1 ? heard : undefined } : undefined;
  }

  /** Takes the strongest tag that a survey found, and says whether the wait is over. */
  accepts(tag: FoundTag, isOnlyOne: boolean): boolean {
    if ((tag.rssi ?? Infinity) < this.options.minRssi) return false;
    const { ignored } = this;
    if (!isOnlyOne || ignored?.tid !== tag.tid || !(tag.hasSerial || ignored.epc === tag.epc)) return true;
    this.ignored = tag;
    this.pollsWithoutIgnored = 0;
    return false;
  }

  /**
   * While the ignored tag is there, TIDs are read, since the next tag may have the same EPC. The first round reads them too,
   * so that the descriptors are ready before a tag arrives.
   */
  private async round(passes: PassRunner, isCheck: boolean): Promise<readonly TagRead[]> {
    const { reads } = await passes.readPass({
      identity: {},
      // Until a method has been seen to work, only a reader's defaults are sure to show a tag.
      method: passes.workingMethod ?? 'target-a',
      q: Math.max(qFor(this.tagsHeard), isCheck ? CHECK_Q : 0),
      ...(this.pollsWithoutIgnored === 0
        ? { command: 'T61', reads: [this.tidSpan] }
        : { command: 'T41', skipsResetCheck: !isCheck }),
    });
    return reads;
  }

  private get tidSpan(): Span {
    return { bank: 'tid', wordAddress: 0, words: wordsIn(this.ignoredTid) || USUAL_TID_WORDS };
  }

  private get ignoredTid(): string {
    return this.ignored?.hasSerial ? sliceWords(this.ignored.tid, 0, USUAL_TID_WORDS) : '';
  }

  private isOfIgnored(read: TagRead): boolean {
    const [tid] = resultsOf(read, [this.tidSpan]);
    return tid?.ok && this.ignoredTid !== '' ? tid.data === this.ignoredTid : read.epc === this.ignored?.epc;
  }
}

/** Watches one tag until it has been silent or weak for several rounds in a row. */
export class DepartureWatch {
  private silentRounds = 0;

  constructor(
    private readonly options: WatchOptions,
    private readonly identity: TagIdentity,
  ) {}

  /** Runs one round on each antenna, and says whether the tag has gone. */
  async poll(passes: PassRunner): Promise<boolean> {
    const { minRssi, antenna: named } = this.options;
    this.silentRounds++;
    for (const antenna of passes.antennasFor(named)) {
      passes.useAntenna(antenna);
      const { reads } = await passes.readPass({ identity: this.identity, q: qFor(1), command: 'T41' });
      if (reads.some(({ rssi = minRssi }) => rssi >= minRssi)) this.silentRounds = 0;
    }
    return this.silentRounds >= ROUNDS;
  }
}
