import type { TagRead } from '@rxfid/codec';
import { callback, integer, refine } from '@rxfid/codec/internal';
import type { Scheduler } from '@rxfid/reader';
import type { OptionTypes } from '../check-options.js';
import { keyType, type TagKey } from './key.js';

export const DEFAULT_MAX_TAGS = 250_000;
export const MAX_TAGS = 5_000_000;

/** A tag that an operator gave up early because it already held `maxTags`. */
export interface Eviction {
  /** The operator's name, such as `dedupe`. */
  readonly operator: string;
  /** The tag's key: its EPC, unless `key` says otherwise. */
  readonly key: string;
  /** When it was given up, in milliseconds since the Unix epoch. */
  readonly time: number;
}

/** The options of every operator that follows time. */
export interface TimedOptions {
  /**
   * Runs the operator's one timer, which stands in for events while none come. Pass a scheduler whose timers
   * never fire to follow the events' times alone. Default: RxJS's `asyncScheduler`.
   */
  readonly scheduler?: Scheduler;
}

/** The options of every operator that keeps state for each tag. */
export interface KeyedOptions<Read = TagRead> extends TimedOptions {
  /** What makes two reads the same tag. Default: `'epc'`. */
  readonly key?: TagKey<Read>;
  /** How many tags to hold, up to 5,000,000. One more evicts the tag closest to expiry. Default: 250,000. */
  readonly maxTags?: number;
  /** Called for each evicted tag. */
  readonly onEvict?: (eviction: Eviction) => void;
}

export function timedOptionTypes(): OptionTypes<TimedOptions> {
  const isScheduler = (value: unknown): value is Scheduler => {
    const scheduler = value as Partial<Scheduler> | null | undefined;
    return typeof scheduler?.now === 'function' && typeof scheduler.schedule === 'function';
  };
  return { scheduler: refine('an object with now() and schedule()', isScheduler) };
}

export function keyedOptionTypes(): OptionTypes<KeyedOptions> {
  return { ...timedOptionTypes(), key: keyType(), maxTags: integer(1, MAX_TAGS), onEvict: callback() };
}
