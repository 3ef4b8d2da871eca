import { MAX_ROUNDS_PER_COMMAND } from '../planner.js';
import { Answers } from './answers.js';
import { masksOf, sampleOf } from './selection.js';
import type { Steps } from './step.js';
import type { Sweep } from './sweep.js';

/** A field of up to this many tags is listened to as a whole. It is swept again once it has grown some way past that. */
const SMALL_FIELD = 28;
const OUTGROWN = 34;

/** The field is judged after each stretch of this length. */
const STRETCH_MS = 250;
const FIRST_Q = 4;
/** An empty field gets slots enough that up to about 150 tags can arrive at once and still be heard. */
const EMPTY_Q = 5;

/** The stretches between two checks of a field that has tags. They grow for as long as nothing changes. */
const FIRST_CHECK_AFTER = 2;
const LAST_CHECK_AFTER = 32;
/** Far from a check, so many stretches in a row only count reads. */
const STEADY_STRETCHES = 5;
/** A read rate that falls to this share of the usual one brings the next check forward. */
const RATE_DROP = 0.7;
/** The stretches between two checks of an empty antenna beside one that has tags, which each check keeps waiting. */
const EMPTY_CHECK_AFTER = 4;
/** A sample misses tags that share an EPC and have no serial number, so now and then a sweep takes its place. */
const SWEEP_EVERY = 16;

/** The Q at which a small field is read fastest. */
function qFor(tags: number): number {
  return Math.max(3, Math.ceil(Math.log2(1.75 * tags)));
}

/**
 * Fits the inventory on one antenna to its tags. A crowd is swept again and again. A small field is simply listened to, but
 * a crowd in which every reply collides sounds like no tag, or like the few that are strongest. So it is checked for one.
 */
export class AntennaFit {
  private listenedTags: number | undefined;
  private checks = 0;
  private checkAfter = FIRST_CHECK_AFTER;

  constructor(
    private readonly sweep: Sweep,
    private readonly areOthersEmpty: () => boolean,
  ) {}

  /** About how many tags there are. */
  get tags(): number {
    return this.listenedTags ?? this.sweep.tags;
  }

  *untilStopped(): Steps {
    const first = yield { kind: 'listen', q: FIRST_Q, forMs: STRETCH_MS / 2, isEmpty: false };
    // In a small field the same few tags answer again and again.
    const isSmall = first.distinct <= 7 ? first.repeats > 0 : first.repeats >= first.distinct / 2;
    const startsSmall = first.reads === 0 ? !(yield* this.mayHaveCrowd([], EMPTY_Q)) : isSmall;
    if (startsSmall) yield* this.listen(first, 0, FIRST_Q);
    for (let heard = startsSmall ? undefined : first; ; heard = undefined) {
      this.listenedTags = undefined;
      yield* this.sweep.run(heard);
      const { tags, answers = new Answers() } = this.sweep;
      if (tags <= SMALL_FIELD) yield* this.listen(answers, answers.repeats, qFor(tags));
    }
  }

  /** Gives every tag this many turns. A sweep is one turn, however many rounds it takes. */
  *forRounds(rounds: number): Steps {
    for (let left = rounds; left > 0;) {
      yield* this.sweep.run();
      left--;
      const { tags } = this.sweep;
      for (let steps = 0; tags <= SMALL_FIELD && left > 0 && steps < SWEEP_EVERY; steps++) {
        const count = Math.min(left, MAX_ROUNDS_PER_COMMAND);
        const { reads, distinct } = yield { kind: 'rounds', q: qFor(tags), rounds: count };
        left -= count;
        if (reads <= (tags * count) / 4 || distinct > 2 * tags + 2) break;
      }
    }
  }

  /** Listens until there may be a crowd. `copies` is how many tags share an EPC with another, which listening cannot tell. */
  private *listen(start: Answers, copies: number, startQ: number): Steps {
    let [before, q] = [start, start.reads === 0 ? EMPTY_Q : startQ];
    let [usualRate, slowStretches] = [0, 0];
    for (let stretches = 1; ; stretches++) {
      const answers = yield { kind: 'listen', q, forMs: STRETCH_MS, isEmpty: before.reads === 0 };
      const newcomers = answers.distinct - answers.sharedWith(before);
      const tags = (this.listenedTags = before.distinct + newcomers + copies);
      if (tags > OUTGROWN) return;

      // Even a tag that drowns out a crowd is read less often in one, since slots with collisions take longer.
      const rate = answers.reads / answers.listenedMs;
      // A busy host or network delivers reads in bursts, so it takes two slow stretches, and a burst counts for little.
      slowStretches = rate < RATE_DROP * usualRate ? slowStretches + 1 : 0;
      const hasChanged = slowStretches > 1 || newcomers >= Math.max(3, answers.reads / 2);
      if (usualRate === 0 || hasChanged) usualRate = rate;
      else if (slowStretches === 0) usualRate = (3 * usualRate + Math.min(rate, usualRate / RATE_DROP)) / 4;
      if (hasChanged || before.reads === 0) this.checkAfter = FIRST_CHECK_AFTER;

      // A change of Q stops the radio for a moment, so a lower one waits until a check does that anyway.
      q = Math.max(q, qFor(tags));
      if (stretches >= this.stretchesBeforeCheck(answers, before)) {
        if (yield* this.mayHaveCrowd([answers, before], answers.reads === 0 ? EMPTY_Q : q)) return;
        q = answers.reads === 0 ? EMPTY_Q : qFor(tags);
        stretches = 0;
      }
      before = answers;
      if (answers.reads > 0 && slowStretches === 0 && this.checkAfter - stretches > STEADY_STRETCHES + 1)
        stretches += yield* this.whileSteady(q, usualRate);
    }
  }

  /** Only counts reads for a few stretches, or until their rate changes. Gives the number of stretches. */
  private *whileSteady(q: number, usualRate: number): Steps<number> {
    for (let stretches = 1; ; stretches++) {
      const answers = yield { kind: 'listen', q, forMs: STRETCH_MS, isEmpty: false, countsOnly: true };
      const change = answers.reads / answers.listenedMs / usualRate;
      if (stretches === STEADY_STRETCHES || change < RATE_DROP || change > 1 / RATE_DROP) return stretches;
    }
  }

  private stretchesBeforeCheck(answers: Answers, before: Answers): number {
    if (answers.reads > 0) return this.checkAfter;
    return before.reads > 0 || this.areOthersEmpty() ? 1 : EMPTY_CHECK_AFTER;
  }

  /** Looks at a sample of the field for a tag that listening has not found. */
  private *mayHaveCrowd(known: readonly Answers[], q: number): Steps<boolean> {
    this.checkAfter = Math.min(LAST_CHECK_AFTER, 4 * this.checkAfter);
    if (++this.checks % SWEEP_EVERY === 0 || !this.sweep.canMask) return true;

    const by = this.checks % 2 === 1 ? 'crc' : 'tid';
    // Keeping to the Q in force saves two commands, unless it has too few slots.
    const sampleQ = q < FIRST_Q ? EMPTY_Q : q;
    // One tag in 64, in 32 slots, shows a crowd of about 150 to 10,000 tags. Listening at that Q hears a smaller one.
    const bits = sampleQ + 1;
    const sample = { bits, value: (this.checks >> 1) % 2 ** bits };
    for (const selection of sampleOf(this.sweep.selection, by, sample)) {
      const answers = yield { kind: 'sample', q: sampleQ, rounds: 1, masks: masksOf(selection) };
      const isNew = (epc: string): boolean => !known.some(({ counts }) => counts.has(epc));
      // A lone tag is seldom in the sample. If its EPC is there, it is more likely the EPC of many.
      const mayBeCopies =
        answers.repeats > 0 || (answers.reads > 0 && known.every(({ distinct }) => distinct <= 2));
      if ([...answers.counts.keys()].some(isNew) || (by === 'tid' && mayBeCopies)) return true;
    }
    return false;
  }
}
