import type { InventoryEvent, SignalRead, TagRead, XdataResult } from '@rxfid/codec';
import type { Reader, RunOptions } from '@rxfid/reader';
import type { Observable } from 'rxjs';
import { onlyReads, sharedRun, type RunControls } from './shared-run.js';
import type { StopSignal } from './stop-signal.js';

/** Options of {@link inventory}. */
export interface InventoryOptions extends Omit<RunOptions, 'trigger'> {
  /** Stops the radio at its first value. Reads that are already on the wire are delivered before the stream completes. */
  readonly until?: StopSignal;
}

/** The type of the reads that an inventory with these options gives. */
export type ReadOf<Options extends InventoryOptions> = (Options extends {
  readonly xdata: infer Xdata extends object;
}
  ? Omit<TagRead, 'xdata'> & {
      /** The result of each memory read that was asked for. */
      readonly xdata: { readonly [Name in keyof Xdata]: XdataResult };
    }
  : TagRead) &
  ('mode' extends keyof Options
    ? Options['mode'] extends 'T2' | 'T4' | 'T6' | undefined
      ? Pick<SignalRead, 'rssi'>
      : Options['mode'] extends 'T' | 'T1' | 'T3' | 'T5'
        ? {
            /** This mode prints no signal fields. */
            readonly rssi?: undefined;
          }
        : unknown
    : Pick<SignalRead, 'rssi'>) &
  (Options extends { readonly antennas: readonly number[] }
    ? {
        /** The antenna, 1 to 4. */
        readonly antenna: number;
      }
    : unknown);

/** The reads of an inventory, with its controls and its events. */
export interface Inventory<Read extends TagRead = TagRead> extends Observable<Read>, RunControls {
  /** The same run with every event: started, read, empty, discarded, paused, gap, and stopped with its summary. */
  readonly events: Observable<InventoryEvent<Read>> & RunControls;
}

/**
 * Reads tags. The radio starts with the first subscription, which later ones share, and stops with the last.
 *
 * ```text
 * radio   --A--B--A--C-B|
 * until   -----------k
 * output  --A--B--A--C-B|
 * ```
 *
 * It completes after `until`, `rounds`, `durationMs`, `stop()` or the reader's `close()`. It goes on through reconnects,
 * and fails if the link ends for good, if the options are refused, or as `busy` if another inventory has the radio.
 * Whatever ends it sends the stop character at once.
 *
 * @example
 * ```ts
 * import { inventory } from '@rxfid/operators';
 * import { keypress } from '@rxfid/operators/node';
 * import type { Reader } from '@rxfid/reader';
 * declare const reader: Reader;
 *
 * inventory(reader, { antennas: [1, 2], xdata: { tid: { bank: 'tid' } }, until: keypress() }).subscribe((read) =>
 *   console.log(read.epc, read.rssi, read.antenna, read.xdata.tid),
 * );
 * ```
 */
export function inventory<const Options extends InventoryOptions = Record<never, never>>(
  reader: Reader,
  options?: Options & Record<Exclude<keyof Options, keyof InventoryOptions>, never>,
): Inventory<ReadOf<Options>> {
  const { until, ...runOptions }: InventoryOptions = options ?? {};
  const events = sharedRun(reader, runOptions, until);
  const controls: RunControls = { stop: () => events.stop(), pause: () => events.pause() };
  return Object.assign(onlyReads(events), controls, { events }) as Inventory<ReadOf<Options>>;
}
