import type { InventoryEvent } from '@rxfid/codec';
import { callback, refine } from '@rxfid/codec/internal';
import { createLogDecoder, type LogReport } from '@rxfid/codec/logs';
import { Observable, type OperatorFunction } from 'rxjs';
import { checkOptions, type OptionTypes } from '../check-options.js';
import { StreamError } from '../error.js';
import { inOrder } from '../in-order.js';
import { subscribeWithin } from '../subscribe-within.js';

/** Options of {@link decodeLog}. */
export interface LogOptions {
  /** What to call the results of descriptors 0 to 3. Default: `xrd0` to `xrd3`. */
  readonly xdata?: readonly string[];
  /**
   * When the log began, in milliseconds since the Unix epoch, for a log whose lines carry no date. Default: 0, so
   * that the same log always gives the same events.
   */
  readonly startTime?: number;
  /** Called once when the bytes have ended, with the lines that were skipped and where the first was. */
  readonly onReport?: (report: LogReport) => void;
}

function optionTypes(): OptionTypes<LogOptions> {
  return {
    xdata: refine(
      'a list of up to 4 names, one for each descriptor',
      (names): names is string[] =>
        Array.isArray(names) && names.length <= 4 && names.every((name) => typeof name === 'string'),
    ),
    startTime: refine(
      'a time in milliseconds since the Unix epoch',
      (time): time is number => typeof time === 'number' && !Number.isNaN(new Date(time).getTime()),
    ),
    onReport: callback(),
  };
}

/**
 * Turns the bytes of a terminal's log into reads and the other events of its inventories, in bounded memory.
 *
 * ```text
 * bytes   --Title..-READY>t61..-TAG=A..-STOP..--|
 * output  ----------------------s-------Ae------|
 * ```
 *
 * It takes logs as people save them: any line ends, UTF-8, UTF-16 or a code page, lower case, indentation, titles,
 * colour escapes, echoed commands, any logger's prefix, and a start or an end in mid-run. It also takes the NDJSON and
 * CSV that `rxfid scan` prints. A timestamp before a line becomes its time. Otherwise times follow the reader's clock.
 * It uses no timer, so pass {@link noTimers} to the operators after it.
 *
 * No content makes it fail. A damaged line in a run is a `discarded` event, without any hex that could be a password. A
 * line may have up to 4,096 characters. A run that is still open on completion or on an error is reported as cut.
 *
 * @example
 * ```ts
 * import { decodeLog, dedupe, noTimers } from '@rxfid/operators';
 * import { createReadStream } from 'node:fs';
 * import { from } from 'rxjs';
 *
 * from(createReadStream('putty.log'))
 *   .pipe(
 *     decodeLog({ onReport: ({ skippedLines }) => console.error(`${skippedLines} lines skipped`) }),
 *     dedupe({ windowMs: 2000, scheduler: noTimers }),
 *   )
 *   .subscribe((event) => console.log(event));
 * ```
 */
export function decodeLog(options: LogOptions = {}): OperatorFunction<Uint8Array, InventoryEvent> {
  checkOptions('decodeLog', options, optionTypes());
  const { xdata, startTime, onReport } = options;

  return (source) =>
    new Observable((subscriber) => {
      const decoder = createLogDecoder((event) => subscriber.next(event), { xdata, startTime });
      const take = inOrder<Uint8Array | (() => void)>(subscriber, (input) =>
        typeof input === 'function' ? input() : decoder.push(input),
      );
      const end = (notify: () => void): void =>
        take(() => {
          const report = decoder.end();
          onReport?.(report);
          notify();
        });

      subscribeWithin(subscriber, source, {
        next: (chunk) => take(ArrayBuffer.isView(chunk) ? chunk : refuseText),
        error: (error: unknown) => end(() => subscriber.error(error)),
        complete: () => end(() => subscriber.complete()),
      });
    });
}

function refuseText(): never {
  throw new StreamError('invalid-option', 'decodeLog() takes bytes. Do not set an encoding on the source.');
}
