import { checkOrThrow, integer, object, password, ruled } from '@rxfid/codec/internal';
import { Gs1Error, parseGtin, resolveEpc, type EpcOptions } from '@rxfid/gs1';
import * as t from 'io-ts';
import { invalidArgument, StationError } from '../error.js';
import { EPC_OPTIONS, lengthWarnings } from './epc-options.js';
import { checkJobs, lockType, MAX_ROWS, type Job, type JobList } from './job.js';

/** A run of serial numbers, and what to make of each. Give `gtin` or `pattern`. */
export interface SerialRange extends EpcOptions, Pick<Job, 'password' | 'killPassword' | 'lock'> {
  /** The product, whose tags get SGTINs. */
  readonly gtin?: string;
  /** An EPC in any form, with `{serial}` where the serial goes, such as `text:Box-{serial}`. */
  readonly pattern?: string;
  /** The first serial. */
  readonly first: number;
  /** The last serial. A range has at most 100,000. */
  readonly last: number;
  /** The serial is padded with zeros to this many digits. Default: it is not padded. */
  readonly digits?: number;
}

const PLACE = '{serial}';

const rangeType = ruled(
  object(
    { first: integer(0), last: integer(0) },
    {
      ...{ gtin: t.string, pattern: t.string, digits: integer(1, 124) },
      ...{ password: password(), killPassword: password(), lock: lockType, ...EPC_OPTIONS },
    },
  ),
  ({ first, last, gtin, pattern }) => {
    if (last < first || last - first >= MAX_ROWS)
      return `must count upwards, over at most ${MAX_ROWS} serials`;
    if ((gtin === undefined) === (pattern === undefined)) return 'needs either a gtin or a pattern';
    return pattern?.includes(PLACE) === false ? `needs ${PLACE} in its pattern` : undefined;
  },
);

/**
 * Makes a job of a range of serials, with no file. Each row's number is its serial. One journal serves every range of
 * the same product, so ranges that overlap still give no serial out twice.
 *
 * @example
 * ```ts
 * import { serialJobs } from '@rxfid/station';
 *
 * const items = serialJobs({ gtin: '80614141123458', first: 1, last: 500, companyPrefixDigits: 7, filter: 1 });
 * const boxes = serialJobs({ pattern: 'text:Box-{serial}', first: 1, last: 99, digits: 4 });
 * ```
 */
export function serialJobs(range: SerialRange): JobList {
  const checked = checkOrThrow(rangeType, range, 'The range', invalidArgument) as SerialRange;
  const { gtin, first, last, digits = 1, password, killPassword, lock = [] } = checked;
  const { filter, companyPrefixDigits, scheme, hostname } = checked;
  const epcOptions = { filter, companyPrefixDigits, scheme, hostname };
  try {
    const pattern = checked.pattern ?? `(01)${parseGtin(gtin ?? '')}(21)${PLACE}`;
    const jobs = checkJobs(
      Array.from({ length: last - first + 1 }, (_, index) => {
        const text = pattern.replaceAll(PLACE, String(first + index).padStart(digits, '0'));
        return { row: first + index, ...resolveEpc(text, epcOptions), password, killPassword, lock };
      }),
    );
    return {
      jobs,
      warnings: lengthWarnings(jobs, gtin !== undefined && scheme === undefined),
      series: JSON.stringify([pattern, epcOptions, password, killPassword, lock.toSorted()]),
    };
  } catch (cause) {
    if (!(cause instanceof Gs1Error)) throw cause;
    const code = cause.code === 'invalid-option' ? 'epc-options' : 'invalid-argument';
    throw new StationError(code, cause.message, { cause });
  }
}
