import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import { counting } from './counting.js';
import type { CountReport } from './events.js';
import { Checklist, parseExpected, type Expected, type ProductCount } from './expected-list.js';
import type { CountOptions } from './options.js';

/** A report of {@link checkTags}. Its lists are new each time, and safe to keep. */
export interface CheckEvent extends CountReport {
  /** Tells this event from the others. */
  readonly type: 'check';
  /** Whether nothing is missing and nothing is unexpected, so far. */
  readonly ok: boolean;
  /** How many tags are expected in all. */
  readonly expected: number;
  /** The EPCs, in hex, of the tags that were expected and have been read. */
  readonly matched: readonly string[];
  /**
   * What has not been read, in the order of the list: an EPC in hex, an identity as it was given, or the 14-digit GTIN
   * of a product that is short.
   */
  readonly missing: readonly string[];
  /** The EPCs, in hex, of the tags that were not expected, and of those that came after a product's quantity was met. */
  readonly unexpected: readonly string[];
  /** The numbers for each GTIN of the list. */
  readonly products: readonly ProductCount[];
}

/**
 * Checks the tags in the field against what was expected, such as a delivery note. It reports what is matched, missing
 * and unexpected as the reads come, and ends as {@link countTags} does, since an unexpected tag may be the last found.
 *
 * ```text
 * reads                   abaxbxabxabxabxabx...
 * checkTags([a, b, c])    --2--2--2--2--(F|)     F: a and b matched, c missing, x unexpected
 * ```
 *
 * On completion or an error, the last report is emitted first. Events that are not reads pass through.
 *
 * @param expected - Single tags, and products with their quantities. A tag that is listed twice counts once, and the
 * quantities of a GTIN add up. A tag that is listed by itself does not count towards its product's quantity.
 * @throws {@link StreamError} with the code `invalid-option`, which names the entry that cannot be used.
 *
 * @example
 * ```ts
 * import { checkTags, inventory } from '@rxfid/operators';
 * import type { Reader } from '@rxfid/reader';
 * import { lastValueFrom } from 'rxjs';
 *
 * declare const reader: Reader;
 *
 * const delivery = ['E2003411B801010861355058', { gtin: '80614141123458', quantity: 48 }];
 * const { missing, unexpected } = await lastValueFrom(inventory(reader).pipe(checkTags(delivery)));
 * console.log({ missing, unexpected });
 * ```
 */
export function checkTags<Event extends InventoryEvent>(
  expected: readonly Expected[],
  options: CountOptions<NoInfer<Extract<Event, TagRead>>> = {},
): OperatorFunction<Event, CheckEvent | Exclude<Event, TagRead>> {
  const lines = parseExpected(expected);
  return counting<Event, CheckEvent>('checkTags', options, () => {
    const checklist = new Checklist(lines);
    return {
      addTag: (tag) => checklist.addTag(tag),
      report: (report) => ({ type: 'check', ...report, ...checklist.result() }),
    };
  });
}
