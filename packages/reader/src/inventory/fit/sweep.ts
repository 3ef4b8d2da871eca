import { tagsBehind, type Answers } from './answers.js';
import { divide, masksOf, NO_TAG_MASKS, sampleOf, type Divider, type Selection } from './selection.js';
import type { Steps } from './step.js';

/** The largest Q that the reader takes. */
const Q = 8;
/** Every tag is found soonest with four to eight slots for each. So a part is divided above this many tags. */
const MOST_TAGS = 69;
/** Parts are joined again only some way below that, so that they do not come and go. */
const JOIN_TAGS = 58;
/** With more reads than this in a round, too many tags collided for it to count as their turn. */
const MOST_READS = 77;
/** So few reads may be the lucky or strong tags of a crowd in which all the others collide. */
const FEW_READS = 24;
/** One tag in 64, in 64 slots. That shows a crowd of 700 to 20,000 tags, at a third of the cost of a round. */
const SAMPLE = { q: 6, bits: 6, value: 45 };
/** Nothing more is divided in a sweep of this many rounds, which bounds the memory whatever the reader sends. */
const MAX_ROUNDS = 1024;

/** Some of the field, and what is known of it. */
interface Part {
  readonly selection: Selection;
  /** About how many tags it holds. */
  tags: number;
  /** The answers of its last round. Without them, `tags` is a guess. */
  last?: Answers;
  commonEpc?: string;
  /** Present while it is read in smaller parts. */
  division?: { readonly parts: readonly Part[]; readonly isEven: boolean };
  /** Its tags share an EPC, and have no serial number where one is usual. */
  lacksSerials?: boolean;
}

/**
 * Gives every tag in front of one antenna a turn. A round has at most 256 slots, so a crowd is divided by masks into parts
 * that each get a round. The parts are kept for the next sweep, and are divided or joined as tags come and go.
 */
export class Sweep {
  private readonly field: Part;
  private masksWork: boolean | undefined;
  private rounds = 0;
  private lastReads = 0;
  /** Whether the last part that was read held about as many tags as was thought. */
  private wasAsExpected = false;
  private isFirst = true;
  private heard: Answers | undefined;

  /** `mayMask` is false where the masks are the user's. With `isOnlyChance`, no later sweep may correct this one. */
  constructor(
    readonly selection: Selection,
    private readonly mayMask: boolean,
    private readonly isOnlyChance: boolean,
  ) {
    this.field = { selection, tags: 0 };
  }

  /** About how many tags there are. */
  get tags(): number {
    return this.field.tags;
  }

  /** The answers of the last sweep, if it took one round. */
  get answers(): Answers | undefined {
    return this.field.last;
  }

  get canMask(): boolean {
    return this.mayMask && this.masksWork !== false;
  }

  /** `heard` is what listening at a low Q has just found. */
  *run(heard?: Answers): Steps {
    this.heard = heard;
    this.rounds = 0;
    yield* this.visit(this.field);
    this.isFirst = false;
  }

  private *visit(part: Part): Steps {
    if (part.tags <= JOIN_TAGS || !this.canMask) part.division = undefined;
    if (part.division === undefined) {
      const isTooLarge = part.tags > MOST_TAGS && this.divisionOf(part) !== undefined;
      if (!isTooLarge && (yield* this.read(part))) return;
      // If masks do nothing, a part is as large as the whole field. So they are tested only when one turns out too large.
      if (part !== this.field && part.last) yield* this.testMasks();
      part.division = this.divisionOf(part);
    }
    if (part.division !== undefined) yield* this.visitParts(part, part.division);
  }

  private *visitParts(whole: Part, { parts, isEven }: NonNullable<Part['division']>): Steps {
    const isNew = parts.every(({ last, division }) => last === undefined && division === undefined);
    let change = 1;
    for (const part of parts) {
      // Even parts are alike, so what became of one corrects the guess at the next.
      if (isEven && (isNew || change < 0.5 || change > 2) && change !== 1)
        Object.assign(part, { tags: part.tags * change, last: undefined, division: undefined });
      const expected = part.tags;
      yield* this.visit(part);
      if (!this.canMask) return void Object.assign(whole, { tags: MOST_TAGS, division: undefined });
      change = (part.tags + 8) / (expected + 8);
    }

    const found = parts.reduce((sum, { tags }) => sum + tags, 0);
    const { only, tid } = whole.selection;
    if (isNew && only !== undefined && tid.bits === 0 && found < whole.tags / 4) {
      Object.assign(whole, { lacksSerials: true, division: undefined });
      return yield* this.visit(whole);
    }
    Object.assign(whole, { tags: found, last: undefined, commonEpc: undefined });
  }

  /** Gives the part a round, and says whether it had slots enough. */
  private *read(part: Part): Steps<boolean> {
    const masks = part === this.field ? undefined : masksOf(part.selection);
    const answers = yield { kind: 'rounds', q: Q, rounds: 1, masks };
    const isAsExpected = answers.reads > part.tags / 2 && answers.reads < 2 * part.tags;
    const isDoubtful = this.mayHideCrowd(part, answers, isAsExpected);
    this.wasAsExpected = isAsExpected || part === this.field;
    const { last } = part;
    this.rounds++;
    this.lastReads = answers.reads;
    Object.assign(part, { tags: tagsBehind(answers.reads, Q), last: answers, commonEpc: answers.commonEpc });

    if (!this.canMask) {
      part.tags = Math.max(part.tags, tagsByRecapture(answers, last));
      return true;
    }
    if (answers.reads <= MOST_READS && !isDoubtful) return true;
    // A first look at a few different tags is by far the most common, and should be quick.
    const isPlain = this.isFirst && part === this.field && answers.distinct > 1 && answers.repeats === 0;
    const hasCrowd =
      (part.selection.only === undefined && (yield* this.sample(part, 'crc'))) ||
      (!isPlain && (yield* this.sample(part, 'tid')));
    this.wasAsExpected &&= !hasCrowd;
    return answers.reads <= MOST_READS && !hasCrowd;
  }

  /** A jammed round gives as few reads as a small field does, but of other tags each time. */
  private mayHideCrowd(part: Part, answers: Answers, isAsExpected: boolean): boolean {
    const { heard } = this;
    // Several tags that were heard at a low Q, and now again, are in no jam.
    if (part === this.field && heard && answers.sharedWith(heard) >= Math.max(3, heard.distinct / 2))
      return false;
    if (answers.reads < FEW_READS) return true;
    if (part.last) return answers.sharedWith(part.last) < answers.reads / 3;
    if (this.isOnlyChance) return true;
    // The next round settles a first look at the whole field. A guess at a part is believed while guesses keep holding.
    return part !== this.field && !(isAsExpected && this.wasAsExpected);
  }

  /** Looks at a sample of the part. If that shows far more tags than its round did, corrects the part and says so. */
  private *sample(part: Part, by: Divider): Steps<boolean> {
    let tags = 0;
    for (const selection of sampleOf(part.selection, by, SAMPLE)) {
      const answers = yield { kind: 'sample', q: SAMPLE.q, rounds: 1, masks: masksOf(selection) };
      // Tags with one EPC are all in a sample by CRC, or none are, so they stand for no others.
      tags += tagsBehind(by === 'crc' ? answers.distinct : answers.reads, SAMPLE.q);
      part.commonEpc ??= by === 'tid' ? answers.commonEpc : undefined;
    }
    const share = 2 ** -SAMPLE.bits;
    const hasCrowd = tags >= 4 + 1.5 * part.tags * share;
    if (hasCrowd) part.tags = tags / share;
    return hasCrowd;
  }

  /** On a reader that is set to ignore masks, every part would seem as large as the field, and dividing would never end. */
  private *testMasks(): Steps {
    if (this.masksWork !== undefined) return;
    const { reads } = yield { kind: 'sample', q: Q, rounds: 1, masks: NO_TAG_MASKS };
    this.masksWork = reads < Math.max(3, 0.6 * this.lastReads);
  }

  private divisionOf(part: Part): Part['division'] {
    const mayDivide = this.canMask && !part.lacksSerials && this.rounds < MAX_ROUNDS;
    const division = mayDivide ? divide(part.selection, part.commonEpc) : undefined;
    if (division === undefined) return undefined;
    const { selections, by } = division;
    const shareOf = ({ only }: Selection): number =>
      by === 'epc' ? Number(only !== undefined) : 1 / selections.length;
    const parts = selections.map((selection) => ({ selection, tags: part.tags * shareOf(selection) }));
    return { parts, isEven: by === 'crc' || by === 'tid' };
  }
}

/** The fewer tags that two rounds have in common, the more there are. One round alone cannot rule a crowd out. */
function tagsByRecapture(answers: Answers, last: Answers | undefined): number {
  if (last === undefined) return answers.reads > 0 ? MOST_TAGS : 0;
  return (answers.distinct * last.distinct) / Math.max(0.5, answers.sharedWith(last));
}
