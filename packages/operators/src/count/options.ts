import type { TagRead } from '@rxfid/codec';
import { finite, flag, orInfinity, positive } from '@rxfid/codec/internal';
import { checkOptions } from '../check-options.js';
import { DEFAULT_MAX_TAGS, keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';

/** The options of {@link countTags} and {@link checkTags}. */
export interface CountOptions<Read = TagRead> extends Pick<KeyedOptions<Read>, 'key' | 'scheduler'> {
  /** The least time between two reports of progress. With `Infinity`, only the last report is made. Default: 250. */
  readonly progressMs?: number;
  /** How long each reader must have listened before the count can be complete. Default: 5000. */
  readonly minDurationMs?: number;
  /**
   * How long the count goes on once it looks complete, which gives a lone weak tag its chance. Default: as long again as
   * it has taken, from 3000 to 20,000.
   */
  readonly confirmMs?: number;
  /** Ends the count this long after the first event, complete or not. Default: no limit. */
  readonly maxDurationMs?: number;
  /** Goes on until the source ends or `maxDurationMs` has passed, for tags that are still being added. Default: `false`. */
  readonly keepCounting?: boolean;
  /** How many tags to hold, up to 5,000,000. One more fails the stream with the code `overflow`. Default: 250,000. */
  readonly maxTags?: number;
}

export type CountSettings = Required<Omit<CountOptions, 'key' | 'scheduler' | 'confirmMs'>> &
  Pick<CountOptions, 'confirmMs'>;

/** Checks the options and fills in the defaults. */
export function countSettings(operator: string, options: CountOptions<never>): CountSettings {
  const { key, scheduler, maxTags: maxTagsType } = keyedOptionTypes();
  checkOptions(operator, options, {
    progressMs: orInfinity(finite(1)),
    minDurationMs: finite(0),
    confirmMs: finite(0),
    maxDurationMs: orInfinity(positive()),
    keepCounting: flag(),
    maxTags: maxTagsType,
    key,
    scheduler,
  });
  const {
    progressMs = 250,
    minDurationMs = 5000,
    confirmMs,
    maxDurationMs = Infinity,
    keepCounting = false,
    maxTags = DEFAULT_MAX_TAGS,
  } = options;
  return { progressMs, minDurationMs, confirmMs, maxDurationMs, keepCounting, maxTags };
}
