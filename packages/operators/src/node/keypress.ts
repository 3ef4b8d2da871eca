import { fromEvent, merge, share, tap, throttleTime, type Observable } from 'rxjs';
import { hangUpGuard } from './hang-up.js';
import { terminalKeys } from './terminal-keys.js';

/** `npm run`, `timeout` and shells pass on a signal that the process also gets directly. That is one request. */
const SIGNAL_ECHO_MS = 50;

let presses: Observable<string> | undefined;

/**
 * The stop signal of a terminal program. Emits for each key, and for Ctrl-C, SIGINT, SIGTERM and SIGHUP. The
 * value is the key's name (`q`, `escape`, `up`) or the signal's; Ctrl-C is `SIGINT`.
 *
 * ```text
 * user        ---q-----↑-----Ctrl-C---
 * keypress()  ---q-----up----SIGINT---
 * ```
 *
 * It never completes and never fails. While anything is subscribed, the terminal is in raw mode and those
 * signals do not end the process. Subscribers share the terminal, and it is restored when the last one leaves
 * or the process exits. When standard input is not a terminal, or the process is a background job, the input is
 * left alone and only signals are emitted.
 *
 * @example
 * ```ts
 * import { inventory } from '@rxfid/operators';
 * import { keypress } from '@rxfid/operators/node';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * inventory(reader, { until: keypress() }).subscribe((read) => console.log(read.epc));
 * ```
 */
export function keypress(): Observable<string> {
  presses ??= merge(
    signals('SIGINT'),
    signals('SIGTERM'),
    signals('SIGHUP').pipe(tap(hangUpGuard())),
    terminalKeys(),
  ).pipe(share());
  return presses;
}

function signals(name: string): Observable<string> {
  return fromEvent(process, name, () => name).pipe(throttleTime(SIGNAL_ECHO_MS));
}
