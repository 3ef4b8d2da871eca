import { fromEvent, merge, share, tap, throttleTime, type Observable } from 'rxjs';
import { hangUpGuard } from './hang-up.js';

/** `npm run`, `timeout` and shells pass on a signal that the process also gets directly. That is one request. */
const SIGNAL_ECHO_MS = 50;

let requests: Observable<string> | undefined;

/**
 * The stop signal of a program that must leave the keyboard alone, such as a service or one piped to a pager. Emits
 * the name of each SIGINT, SIGTERM, SIGHUP and SIGBREAK (Ctrl-Break on Windows).
 *
 * ```text
 * user           ---Ctrl-C---kill------
 * stopSignals()  ---SIGINT---SIGTERM---
 * ```
 *
 * It never completes and never fails. While anything is subscribed, those signals do not end the process.
 *
 * @example
 * ```ts
 * import { inventory } from '@rxfid/operators';
 * import { stopSignals } from '@rxfid/operators/node';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * inventory(reader, { until: stopSignals() }).subscribe((read) => console.log(read.epc));
 * ```
 */
export function stopSignals(): Observable<string> {
  requests ??= merge(
    signals('SIGINT'),
    signals('SIGTERM'),
    signals('SIGBREAK'),
    signals('SIGHUP').pipe(tap(hangUpGuard())),
  ).pipe(share());
  return requests;
}

function signals(name: string): Observable<string> {
  return fromEvent(process, name, () => name).pipe(throttleTime(SIGNAL_ECHO_MS));
}
