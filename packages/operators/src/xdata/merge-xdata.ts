import type { InventoryEvent, TagRead, XdataResult } from '@rxfid/codec';
import { positive } from '@rxfid/codec/internal';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import type { ReaderClock } from '../time/reader-clock.js';
import { isComplete, resultsOf } from './results.js';
import type { Results } from './results.js';

/** The options of {@link mergeXdata}. */
export interface MergeXdataOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How long a read with a failed access waits for later reads to fill it in. Default: 1000. */
  readonly windowMs?: number;
}

/**
 * Merges a tag's partial XDATA results across reads. At the edge of the field, a tag may give its TID in one
 * read and its user memory in the next, and never both.
 *
 * A read with a failure is held, and the tag's later reads fill it in. One read comes out for them all: the
 * latest, with the merged results, as soon as nothing is missing or else at the end of the window, which is
 * then its `time`. A complete read is never held. Reads that disagree on some data are not merged, as they may
 * be of two tags with one EPC: the held one is let go.
 *
 * ```text
 * reads (t: TID only, u: user only, c: both)   t-u-c-t-t----|
 * mergeXdata({ windowMs: 4 })                  --c-c-----t--|
 * ```
 *
 * On completion or an error, held reads are emitted first, and an evicted one at once. Events that are not
 * reads pass through. A read with no `xdata` ends the stream with a `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead, XdataResult } from '@rxfid/codec';
 * import { completeXdata, mergeXdata } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead & { xdata: { tid: XdataResult; user: XdataResult } }>;
 *
 * reads
 *   .pipe(mergeXdata(), completeXdata())
 *   .subscribe(({ xdata }) => console.log(xdata.tid.data, xdata.user.data));
 * ```
 */
export function mergeXdata<Event extends InventoryEvent>(
  options: MergeXdataOptions<NoInfer<Extract<Event, TagRead>>> = {},
): MonoTypeOperatorFunction<Event> {
  type Read = Extract<Event, TagRead>;
  checkOptions('mergeXdata', options, { windowMs: positive(), ...keyedOptionTypes() });
  const { windowMs = 1000 } = options;

  return keyed<Event, { read: Read; xdata: Results }, Event>(options, {
    name: 'mergeXdata',
    drains: true,
    track: ({ table, clock, emit }) => {
      /** The read gets the time of its release, and with it any step that the clock took while it was held. */
      function emitHeld({ read, xdata }: { read: Read; xdata: Results }, reader: ReaderClock): void {
        const skipped = reader.skippedMs !== 0 && { skippedMs: reader.skippedMs };
        emit({ ...read, xdata, time: clock.stamp(reader), ...skipped });
      }

      function begin(read: Read, key: string, xdata: Results): void {
        if (isComplete(xdata)) emit(read);
        else table.add(key, { read, xdata }, windowMs);
      }

      return {
        read(read, key) {
          const xdata = resultsOf(read, 'mergeXdata');
          const entry = table.get(key);
          if (entry === undefined) return begin(read, key, xdata);

          const held = entry.state;
          if (disagree(held.xdata, xdata)) {
            table.remove(entry);
            emitHeld(held, entry.reader);
            return begin(read, key, xdata);
          }
          held.read = read;
          held.xdata = merge(held.xdata, xdata);
          table.reassign(entry);
          if (!isComplete(held.xdata)) return;
          table.remove(entry);
          emit({ ...read, xdata: held.xdata });
        },
        release: ({ state, reader }) => emitHeld(state, reader),
      };
    },
  });
}

function disagree(earlier: Results, later: Results): boolean {
  return Object.entries(later).some(([name, result]) => {
    const before = earlier[name];
    return result.ok && before?.ok === true && before.data !== result.data;
  });
}

function merge(earlier: Results, later: Results): Results {
  const better = Object.entries(later).filter(([name, result]) => worth(result) >= worth(earlier[name]));
  return { ...earlier, ...Object.fromEntries(better) };
}

/** A tag's own error code, such as "memory locked", says more than a silence that came after it. */
function worth(result: XdataResult | undefined): number {
  if (result?.ok === true) return 2;
  return result?.reason === 'tag-error' ? 1 : 0;
}
