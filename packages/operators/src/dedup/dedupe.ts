import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { NO_ROW } from '../keyed/key-index.js';
import { keyed, keyedRules } from '../keyed/keyed.js';
import { checkOptions, oneOf, positive, required } from '../keyed/option-check.js';
import type { KeyedOptions } from '../keyed/options.js';

/** The options of {@link dedupe}. */
export interface DedupeOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How long a tag is held back. A read exactly this much later passes. */
  readonly windowMs: number;
  /**
   * Where the window starts. Default: `'repeat'`.
   *
   * - `repeat`: at the read that passed, so a tag that stays is reported once in each window.
   * - `quiet`: at the tag's latest read, so it stays quiet for as long as it keeps being read. Time in which
   *   its reader could not see tags does not count.
   */
  readonly mode?: 'repeat' | 'quiet';
}

/**
 * Passes a tag's first read, and its next one once the window has passed.
 *
 * ```text
 * reads                                    a-a-ab-a-a-----a-|
 * dedupe({ windowMs: 4 })                  a---ab---a-----a-|
 * dedupe({ windowMs: 4, mode: 'quiet' })   a----b---------a-|
 * ```
 *
 * No read is delayed, so completion and errors pass at once, as do events that are not reads. An evicted
 * tag's next read passes early.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { dedupe } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(dedupe({ windowMs: 2000 })).subscribe((read) => console.log(read.epc));
 * ```
 */
export function dedupe<Event extends InventoryEvent>(
  options: DedupeOptions<NoInfer<Extract<Event, TagRead>>>,
): MonoTypeOperatorFunction<Event> {
  checkOptions('dedupe', options, {
    windowMs: required(positive),
    mode: oneOf('repeat', 'quiet'),
    ...keyedRules,
  });
  const { windowMs } = options;
  const staysQuiet = options.mode === 'quiet';

  return keyed<Event, undefined, Event>(options, {
    name: 'dedupe',
    skipsGaps: staysQuiet,
    sweepMs: windowMs,
    track: ({ table, emit }) => ({
      read(read, key) {
        const row = table.rowOf(key);
        if (row === NO_ROW) {
          table.add(key, undefined, windowMs);
          emit(read);
        } else if (staysQuiet) {
          table.renewRow(row, windowMs);
        }
      },
    }),
  });
}
