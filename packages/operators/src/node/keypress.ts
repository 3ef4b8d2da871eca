import { merge, share, type Observable } from 'rxjs';
import { stopSignals } from './stop-signals.js';
import { terminalKeys } from './terminal-keys.js';

let presses: Observable<string> | undefined;

/**
 * The stop signal of a terminal program. Emits for each key, for Ctrl-C, and for each of {@link stopSignals}. The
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
  presses ??= merge(stopSignals(), terminalKeys()).pipe(share());
  return presses;
}
