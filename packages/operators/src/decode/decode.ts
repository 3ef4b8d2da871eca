import { createAssembler, createDecoder, type InventoryEvent, type TagRead } from '@rxfid/codec';
import { LineClock, refine } from '@rxfid/codec/internal';
import type { Scheduler, Timer } from '@rxfid/reader';
import type * as t from 'io-ts';
import { asyncScheduler, Observable, type OperatorFunction, type Subscriber } from 'rxjs';
import { checkArgument } from '../check-options.js';
import { StreamError } from '../error.js';
import { inOrder } from '../in-order.js';
import { subscribeWithin } from '../subscribe-within.js';

/** Options of {@link decodeReads} and {@link decodeEvents}. */
export interface DecodeOptions {
  /**
   * The names of the XDATA results that follow each tag line, for descriptors 0 up. With them, or with an empty list, a
   * read is emitted as soon as it is whole. Default: as many as come, named `xrd0` to `xrd3`.
   */
  readonly xdata?: readonly string[];
  /** The time of the first line, in milliseconds since the Unix epoch. Default: when it arrives. */
  readonly startTime?: number;
  /** The clock and timer. Default: RxJS's `asyncScheduler`. */
  readonly scheduler?: Scheduler;
}

/** How long a read waits for XDATA lines when nothing else arrives. */
const IDLE_MS = 100;

/**
 * Turns a reader's output into reads, however the bytes are cut into chunks.
 *
 * ```text
 * bytes   --TAG=A..--..XRD0=..-TAG=B..--|
 * output  ---------------------A--------B|
 * ```
 *
 * XDATA lines come after their tag, so a read is emitted with the next line, after 100 ms of silence, or on completion. Its
 * time follows the reader's own clock where the line has one. Damaged lines give no read; {@link decodeEvents} reports them.
 * On an error, the read in hand is emitted first.
 *
 * @example
 * ```ts
 * import { decodeReads } from '@rxfid/operators';
 * import { createReadStream } from 'node:fs';
 * import { from } from 'rxjs';
 *
 * from(createReadStream('reader.bin')).pipe(decodeReads()).subscribe((read) => console.log(read.epc));
 * ```
 */
export function decodeReads(options: DecodeOptions = {}): OperatorFunction<Uint8Array, TagRead> {
  return decoding('decodeReads', options, (subscriber) => (event) => {
    if (event.type === 'read') subscriber.next(event);
  });
}

/**
 * Like {@link decodeReads}, with every other event as well: starts, empty rounds, discarded lines, and each run's summary.
 *
 * ```text
 * bytes   --START..-TAG=A..-junk-STOP..--|
 * output  --s---------------Ad---e-------|
 * ```
 *
 * A run that is still open on completion or on an error is reported as cut.
 *
 * @example
 * ```ts
 * import { decodeEvents } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 * declare const bytes: Observable<Uint8Array>;
 *
 * bytes.pipe(decodeEvents()).subscribe((event) => {
 *   if (event.type === 'stopped') console.log(event.summary);
 * });
 * ```
 */
export function decodeEvents(options: DecodeOptions = {}): OperatorFunction<Uint8Array, InventoryEvent> {
  return decoding('decodeEvents', options, (subscriber) => (event) => subscriber.next(event));
}

function decoding<Output>(
  operator: string,
  options: DecodeOptions,
  emitTo: (subscriber: Subscriber<Output>) => (event: InventoryEvent) => void,
): OperatorFunction<Uint8Array, Output> {
  const { xdata, startTime, scheduler = asyncScheduler } = options;
  if (xdata !== undefined) checkArgument(operator, 'xdata', xdata, xdataNamesType());
  return (source) =>
    new Observable((subscriber) => {
      const assembler = createAssembler(emitTo(subscriber), { xdataLines: xdata?.length, xdataNames: xdata });
      let clock: LineClock | undefined;
      let arrivedAt = 0;
      let idle: Timer | undefined;
      let isActive = false;

      const decoder = createDecoder((frame) => {
        clock ??= new LineClock(startTime ?? arrivedAt, arrivedAt);
        assembler.push(frame, clock.timeOf(frame, arrivedAt));
      });
      const take = inOrder<Uint8Array | (() => void)>(subscriber, (input) => {
        if (typeof input === 'function') return input();
        // Reading the host's clock takes as long as decoding a line, and the reader's own will do while lines flow.
        if (idle === undefined || !clock?.followsReader) arrivedAt = scheduler.now();
        isActive = true;
        decoder.push(input);
        if (!subscriber.closed) idle ??= scheduler.schedule(checkIdle, IDLE_MS / 2);
      });
      // One timer, checked twice a period, is cheaper than one that moves with every chunk.
      const checkIdle = (): void =>
        take(() => {
          if (isActive) arrivedAt = scheduler.now();
          idle = isActive ? scheduler.schedule(checkIdle, IDLE_MS / 2) : undefined;
          if (!isActive && !decoder.line().startsWith('X')) assembler.flush();
          isActive = false;
        });
      const end = (notify: () => void): void =>
        take(() => {
          decoder.end();
          assembler.end(clock?.time ?? arrivedAt);
          notify();
        });

      subscriber.add(() => idle?.unsubscribe());
      subscribeWithin(subscriber, source, {
        next: (chunk) => (ArrayBuffer.isView(chunk) ? take(chunk) : take(refuseText)),
        error: (error: unknown) => end(() => subscriber.error(error)),
        complete: () => end(() => subscriber.complete()),
      });
    });
}

function xdataNamesType(): t.Mixed {
  return refine(
    'a list of up to 4 names, one for each descriptor',
    (names): names is unknown[] => Array.isArray(names) && names.length <= 4,
  );
}

function refuseText(): never {
  throw new StreamError('invalid-option', 'Decoding takes bytes. Do not set an encoding on the source.');
}
