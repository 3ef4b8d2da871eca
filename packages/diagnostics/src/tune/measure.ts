import {
  checkTags,
  countTags,
  inventory,
  type CheckEvent,
  type CountEvent,
  type RunEvent,
} from '@rxfid/operators';
import type { Reader } from '@rxfid/reader';
import { filter, lastValueFrom, type Observable } from 'rxjs';
import type { TuneOptions, TuneSettings } from './options.js';

const MIN_STEP_MS = 1000;
const MAX_STEP_MS = 60_000;

/** What one count found. */
export interface Measurement {
  readonly settings: TuneSettings;
  /** The EPCs of the wanted tags that were read, and of the others. */
  readonly wanted: readonly string[];
  readonly strays: readonly string[];
  /** How many tags a list of wanted tags names. */
  readonly listed?: number;
  readonly readsPerSecond: number;
  readonly complete: boolean;
}

export type Measure = (settings: TuneSettings) => Promise<Measurement>;

/** Makes the function that counts the tags under some settings. A list of wanted tags is checked at once. */
export function measurer(reader: Reader, options: TuneOptions): Measure {
  const { wanted = () => true, antennas, allow, signal, minStepMs = MIN_STEP_MS } = options;
  const counting = {
    scheduler: reader.scheduler,
    progressMs: Infinity,
    minDurationMs: minStepMs,
    maxDurationMs: options.maxStepMs ?? Math.max(MAX_STEP_MS, minStepMs),
  };
  const count = typeof wanted === 'function' ? countTags(counting) : checkTags(wanted, counting);

  return async (settings) => {
    await reader.configure(settings, { allow, signal });
    // A Q that the user fixed would hide the tags of a crowd, and so make less power look better.
    const events: Observable<CountEvent | CheckEvent | RunEvent> = count(
      inventory(reader, { q: 'auto', antennas, until: signal }).events,
    );
    const report = await lastValueFrom(
      events.pipe(filter((event) => event.type === 'count' || event.type === 'check')),
    );
    const readsPerSecond = report.elapsedMs > 0 ? (report.reads * 1000) / report.elapsedMs : 0;
    const measured = { settings, readsPerSecond, complete: report.complete };
    if (report.type === 'check')
      return { ...measured, wanted: report.matched, strays: report.unexpected, listed: report.expected };

    const tags = { wanted: [] as string[], strays: [] as string[] };
    for (const tag of report.tags)
      (typeof wanted === 'function' && wanted(tag) ? tags.wanted : tags.strays).push(tag.epc);
    return { ...measured, ...tags };
  };
}
