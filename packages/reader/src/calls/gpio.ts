import { commands } from '@rxfid/codec';
import { check, integer, MAX_DELAY_MS } from '@rxfid/codec/internal';
import { distinctUntilChanged, Observable } from 'rxjs';
import { hasCode, unwrap } from '../error.js';
import { sleep } from '../scheduler.js';
import type { Caller } from './caller.js';
import type { CallOptions } from './options.js';

/** Whether inputs 0 and 1 are high. */
export type Inputs = readonly [input0: boolean, input1: boolean];

/** Options of {@link GpioCalls.watchInputs}. */
export interface WatchOptions {
  /** The time between two looks. A shorter pulse can be missed. Default: 100. */
  readonly intervalMs?: number;
}

/** A reader's inputs, outputs and LEDs. */
export interface GpioCalls {
  /** Sets output 0 or 1. */
  setOutput(pin: number, high: boolean, options?: CallOptions): Promise<void>;
  /** Reads the inputs. */
  getInputs(options?: CallOptions): Promise<Inputs>;
  /**
   * The inputs now, and after each change. It goes on through reconnects, and completes when the reader is closed. The
   * reader has to be asked, so each look makes a short gap in a running inventory. At an interval under about 70 ms
   * the inventory takes its share, and some looks come up to a quarter of a second late.
   */
  watchInputs(options?: WatchOptions): Observable<Inputs>;
  /** Sets the LEDs as a bitmap, or gives them back to the firmware with `auto`. */
  setLeds(leds: number | 'auto', options?: CallOptions): Promise<void>;
}

const FAILURES_IN_A_ROW = 3;

async function poll(
  caller: Caller,
  intervalMs: number,
  signal: AbortSignal,
  emit: (inputs: Inputs) => void,
): Promise<void> {
  unwrap(check(integer(1, MAX_DELAY_MS), intervalMs, 'intervalMs'));
  for (let failures = 0; !signal.aborted; await sleep(caller.backend.scheduler, intervalMs, signal)) {
    try {
      emit(await caller.command(commands.getInputs, undefined, { signal }));
      failures = 0;
    } catch (error) {
      // What becomes of the link is told by its state.
      if (hasCode(error, 'disconnected', 'closed', 'aborted')) continue;
      if (++failures === FAILURES_IN_A_ROW) throw error;
    }
  }
}

function watchInputs(caller: Caller, { intervalMs = 100 }: WatchOptions = {}): Observable<Inputs> {
  return new Observable<Inputs>((subscriber) => {
    const stop = new AbortController();
    subscriber.add(() => stop.abort());
    poll(caller, intervalMs, stop.signal, (inputs) => subscriber.next(inputs)).catch((error) =>
      subscriber.error(error),
    );
    return caller.backend.link.subscribe((link) => {
      if (link.state !== 'closed') return;
      if (link.error) subscriber.error(link.error);
      else subscriber.complete();
    });
  }).pipe(distinctUntilChanged((before, now) => before[0] === now[0] && before[1] === now[1]));
}

export function gpioCalls(caller: Caller): GpioCalls {
  return {
    setOutput: (pin, high, options) => caller.command(commands.setOutput, { pin, high }, options),
    getInputs: (options) => caller.command(commands.getInputs, undefined, options),
    watchInputs: (options) => watchInputs(caller, options),
    setLeds: (leds, options) => caller.command(commands.setLeds, leds, options),
  };
}
