import type { TagRead } from '@rxfid/codec';
import type { Scheduler } from '@rxfid/reader';

/**
 * What makes two reads the same tag.
 *
 * - `epc`: the EPC.
 * - `tid`: the data of `xdata.tid`, for tags that share an EPC. A read whose TID access failed is keyed by
 *   its EPC, apart from every TID. A read with no `xdata.tid` at all is a `missing-field` error.
 * - `epc-antenna`: the EPC at one antenna of one reader.
 * - a function: the string that it returns.
 */
export type TagKey<Read = TagRead> = 'epc' | 'tid' | 'epc-antenna' | ((read: Read) => string);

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
