import { ReaderError, type Reader } from '@rxfid/reader';
import { failedAs } from '../error.js';
import { saveSettings, type SavedSettings } from '../saved-settings.js';
import { measurer, type Measure, type Measurement } from './measure.js';
import {
  attenuationsToTry,
  checkTuneOptions,
  PRESETS,
  type TuneOptions,
  type TuneSettings,
} from './options.js';
import { bestOf, toSteps, wantedCount, type TuneStep } from './recommend.js';

/** The result of {@link tune}. It is plain data, which `JSON.stringify` keeps whole. */
export interface Tuning {
  /** The version of this format. */
  readonly version: 1;
  /** How many tags were wanted. */
  readonly wanted: number;
  /** Every combination that was tried, from the most power to the least. */
  readonly steps: readonly TuneStep[];
  /**
   * The least power that read every wanted tag and no stray, twice. If none did, it is the step with the fewest `missing`,
   * and then the fewest `strays`. It is absent if no wanted tag was read, or if the sweep was stopped.
   */
  readonly best?: TuneStep;
  /** The combinations that the reader refused. */
  readonly refused: readonly TuneSettings[];
  /** The settings that could not be put back. */
  readonly unrestored: readonly string[];
  /** Present if the signal ended the sweep early. */
  readonly stopped?: true;
}

/**
 * Counts the tags at each attenuation and with each air-protocol preset, and finds the least power that reads the wanted
 * tags and no others. The tags must lie still. The reader is put back however the sweep ends.
 *
 * It rejects with the code `guarded` before it would raise the power without `allow`, and with `unsupported` if the reader
 * does not report its attenuation.
 *
 * @example
 * ```ts
 * import { tune } from '@rxfid/diagnostics';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * const { best } = await tune(reader, { wanted: ({ epc }) => epc.startsWith('3074') });
 * if (best) await reader.configure(best.settings);
 * ```
 */
export async function tune(reader: Reader, options: TuneOptions = {}): Promise<Tuning> {
  checkTuneOptions(options);
  const sweep = new Sweep(measurer(reader, options), options);
  const saved = await saveSettings(reader, ['attenuation', 'airProtocol']);
  const plan = combinations(saved, options);

  const failure = await sweep.run(plan).then(
    () => undefined,
    (error: Error) => error,
  );
  const unrestored = await saved.restore();
  if (failure instanceof ReaderError && unrestored.length > 0) {
    throw new ReaderError(
      failure.code,
      `${failure.message} Could not put back ${unrestored.join(' and ')}.`,
      { cause: failure },
    );
  }
  if (failure) throw failure;

  const { counts, refused, isFinished } = sweep;
  const steps = toSteps(counts);
  const best = isFinished ? bestOf(steps) : undefined;
  return {
    version: 1,
    wanted: wantedCount(counts),
    steps,
    ...(best && { best }),
    refused,
    unrestored,
    ...(!isFinished && { stopped: true }),
  };
}

function combinations({ values }: SavedSettings, options: TuneOptions): TuneSettings[] {
  const unreported = (setting: string): ReaderError =>
    new ReaderError(
      'unsupported',
      `The reader does not report its ${setting}, so it could not be put back after tuning.`,
    );
  if (values.attenuation === undefined) throw unreported('attenuation');
  const attenuations = attenuationsToTry(values.attenuation, options);
  if (values.airProtocol === undefined) {
    if (options.airProtocols) throw unreported('air protocol');
    return attenuations.map((attenuation) => ({ attenuation }));
  }
  const presets = [...new Set(options.airProtocols ?? PRESETS)];
  return attenuations.flatMap((attenuation) => presets.map((airProtocol) => ({ attenuation, airProtocol })));
}

class Sweep {
  /** For each combination that was tried, its one or two counts. */
  readonly counts: Measurement[][] = [];
  readonly refused: TuneSettings[] = [];
  isFinished = false;
  private stepNumber = 0;

  constructor(
    private readonly measure: Measure,
    private readonly options: TuneOptions,
  ) {}

  async run(plan: readonly TuneSettings[]): Promise<void> {
    try {
      for (const settings of plan) await this.tryOut(settings, plan.length);
      await this.confirmBest(plan.length);
      this.isFinished = true;
    } catch (error) {
      if (!this.options.signal?.aborted) throw error;
    }
  }

  private async tryOut(settings: TuneSettings, steps: number): Promise<void> {
    try {
      this.counts.push([await this.count(settings, steps)]);
    } catch (error) {
      if (!failedAs(error, 'rejected', 'unsupported') || this.refused.length + 1 === steps) throw error;
      this.refused.push(settings);
    }
  }

  /** At the edge of the range a tag is read or missed by luck, so a step must do as well twice to be the best. */
  private async confirmBest(steps: number): Promise<void> {
    for (;;) {
      const settings = bestOf(toSteps(this.counts))?.settings;
      const repeats = this.counts.find(([first]) => first?.settings === settings);
      if (settings === undefined || repeats?.length !== 1) return;
      repeats.push(await this.count(settings, steps));
    }
  }

  private async count(settings: TuneSettings, steps: number): Promise<Measurement> {
    const { onStep, signal } = this.options;
    signal?.throwIfAborted();
    onStep?.(settings, ++this.stepNumber, steps);
    const measurement = await this.measure(settings);
    // A count that was cut short would look like too little power.
    signal?.throwIfAborted();
    return measurement;
  }
}
