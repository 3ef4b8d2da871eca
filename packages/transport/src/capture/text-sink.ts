import { formatRecord, HEADER_LINE } from './format.js';
import type { CaptureSink } from './record.js';

/**
 * A sink that hands a capture to `write` as text: the header at once, then whole lines as records come.
 * Whatever `write` throws reaches the caller.
 *
 * @example
 * ```ts
 * import { captureText, replay } from '@rxfid/transport';
 *
 * const lines: string[] = [];
 * const sink = captureText((text) => lines.push(text));
 * sink.write({ type: 'note', time: Date.now(), note: { door: 3 } });
 * const recording = replay(lines.join(''));
 * ```
 */
export function captureText(write: (text: string) => void): CaptureSink {
  write(HEADER_LINE);
  return { write: (record) => write(formatRecord(record)) };
}
