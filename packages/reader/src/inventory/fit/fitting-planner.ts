import type { TagRead } from '@rxfid/codec';
import type { AntennaControl } from '../antenna-control.js';
import { usesMasks, type RunPlan } from '../options.js';
import { MAX_ROUNDS_PER_COMMAND, ROUNDS_PER_TURN, type Planner, type Segment } from '../planner.js';
import { Answers } from './answers.js';
import { AntennaFit } from './antenna-fit.js';
import { wholeField } from './selection.js';
import type { Step, Steps } from './step.js';
import { Sweep } from './sweep.js';

/** One antenna, and how far it has got with the step that it asked for. */
interface AntennaProgress {
  readonly antenna: number | undefined;
  readonly fit: AntennaFit;
  readonly steps: Steps;
  /** Nothing once a counted run is done here. */
  step: Step | undefined;
  answers: Answers;
  roundsDone: number;
  wasInterrupted: boolean;
}

/**
 * Plans a run that fits itself to the field. Each antenna asks for its own steps, and they take turns. While all of them only
 * listen, one open-ended segment serves them all, through the reader's multiplexer.
 */
export class FittingPlanner implements Planner {
  private readonly all: readonly AntennaProgress[];
  /** The antennas that the segment in hand serves. */
  private serving: readonly AntennaProgress[] = [];
  private segment: Segment = {};
  private turn = 0;

  constructor(
    plan: RunPlan,
    private readonly antennas: AntennaControl,
    private readonly pauseMs: () => number,
  ) {
    const mayMask = usesMasks(plan.mode) && !plan.hasOwnMasks;
    const areOthersEmpty = (): boolean =>
      this.all.every(({ step }) => step?.kind === 'sample' || (step?.kind === 'listen' && step.isEmpty));
    this.all = (antennas.inUse ?? [undefined]).map((antenna) => {
      const sweep = new Sweep(wholeField(plan.prefixes), mayMask, plan.rounds !== undefined);
      const fit = new AntennaFit(sweep, areOthersEmpty);
      const steps = plan.rounds === undefined ? fit.untilStopped() : fit.forRounds(plan.rounds);
      const step = steps.next().value ?? undefined;
      return { antenna, fit, steps, step, answers: new Answers(), roundsDone: 0, wasInterrupted: false };
    });
  }

  get isDone(): boolean {
    return this.all.every(({ step }) => step === undefined);
  }

  get mustFinish(): boolean {
    return this.serving.some(({ wasInterrupted }) => wasInterrupted);
  }

  /** About how many tags the fullest antenna has. */
  get fieldSize(): number {
    return Math.round(Math.max(...this.all.map(({ fit }) => fit.tags)));
  }

  /** The reader pauses only between the rounds of one command, so the host keeps the user's pause between commands. */
  get restMs(): number {
    return this.segment.rounds === undefined ? 0 : this.pauseMs();
  }

  get reviewAfterMs(): number {
    return Math.min(...this.serving.map((progress) => this.stillToListenMs(progress))) * this.serving.length;
  }

  next(): Segment {
    const q = this.sharedQ();
    if (q !== undefined) {
      this.serving = this.all;
      return (this.segment = { q, antenna: this.antennas.isByHost ? this.all[0]?.antenna : undefined });
    }
    const inTurn = [...this.all.slice(this.turn), ...this.all.slice(0, this.turn)];
    const progress = inTurn.find(({ step }) => step?.kind === 'sample') ?? inTurn.find(({ step }) => step);
    this.serving = progress ? [progress] : [];
    return (this.segment = progress?.step ? this.segmentFor(progress, progress.step) : {});
  }

  hear(read?: TagRead): void {
    if (read === undefined) return;
    const { epc, antenna } = read;
    // A read with no antenna number could be from any of those that share the segment.
    const isAnyones = this.serving.length === 1 || antenna === undefined;
    for (const progress of this.serving)
      if (isAnyones || progress.antenna === antenna) progress.answers.add(epc);
  }

  review(elapsedMs: number): boolean {
    this.listened(elapsedMs);
    return this.sharedQ() === this.segment.q;
  }

  ended(isComplete: boolean, elapsedMs: number): void {
    const [progress] = this.serving;
    const { rounds } = this.segment;
    if (rounds === undefined || progress === undefined) return this.endListening(elapsedMs);

    const { step } = progress;
    if (step?.kind === 'listen') this.listened(elapsedMs);
    else if (!isComplete)
      return void Object.assign(progress, { answers: new Answers(), wasInterrupted: true });
    else if ((progress.roundsDone += rounds) === step?.rounds) advance(progress);
    if (step?.kind !== 'sample') this.turn = (this.all.indexOf(progress) + 1) % this.all.length;
  }

  /** The reads that were on the wire when a review stopped the segment do not belong to the step that follows it. */
  private endListening(elapsedMs: number): void {
    for (const progress of this.serving)
      if (progress.step?.kind !== 'listen') progress.answers = new Answers();
    this.listened(elapsedMs);
  }

  private listened(elapsedMs: number): void {
    for (const progress of this.serving) {
      if (progress.step?.kind !== 'listen') continue;
      progress.answers.listenedMs += elapsedMs / this.serving.length;
      if (this.stillToListenMs(progress) < 1) advance(progress);
    }
  }

  /** With several antennas each gets a shorter stretch, but always time for its turn to have come twice. */
  private stillToListenMs({ step, answers }: AntennaProgress): number {
    const { length } = this.all;
    const stretchMs = step?.kind === 'listen' ? (step.forMs * (length + 1)) / (2 * length) : 0;
    return Math.max(stretchMs, 2 * (this.antennas.dwellMs + this.pauseMs())) - answers.listenedMs;
  }

  /** The Q for one segment that serves every antenna, if there can be one. */
  private sharedQ(): number | undefined {
    if (this.antennas.isByHost && this.all.length > 1) return undefined;
    const listening = this.all.flatMap(({ step }) => (step?.kind === 'listen' ? [step] : []));
    if (listening.length < this.all.length) return undefined;
    const withTags = listening.filter(({ isEmpty }) => !isEmpty);
    return Math.max(...(withTags.length > 0 ? withTags : listening).map(({ q }) => q));
  }

  private segmentFor({ antenna, roundsDone, wasInterrupted }: AntennaProgress, step: Step): Segment {
    if (step.kind === 'listen') return { antenna, q: step.q, rounds: ROUNDS_PER_TURN };
    const most = wasInterrupted ? 1 : this.all.length > 1 ? ROUNDS_PER_TURN : MAX_ROUNDS_PER_COMMAND;
    const { q, masks } = step;
    return {
      antenna,
      q,
      masks,
      rounds: Math.min(most, step.rounds - roundsDone),
      isPartial: masks !== undefined,
    };
  }
}

function advance(progress: AntennaProgress): void {
  const step = progress.steps.next(progress.answers).value ?? undefined;
  const answers = new Answers(step?.kind === 'listen' && step.countsOnly);
  Object.assign(progress, { step, answers, roundsDone: 0, wasInterrupted: false });
}
