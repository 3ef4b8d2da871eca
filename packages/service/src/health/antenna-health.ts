import type { InventoryEvent } from '@rxfid/codec';
import { antennaType, list, object, positive } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import { defer, mergeMap, type OperatorFunction } from 'rxjs';
import { checkOption } from '../options.js';
import type { AntennaEvent } from './events.js';

/** Options of {@link antennaHealth}. */
export interface AntennaHealthOptions {
  /** For how long the reader's other antennas must have been reading. Default: 600,000, which is ten minutes. */
  readonly quietAfterMs?: number;
  /** Each named reader's antennas, so that one which never reads is noticed too. Default: those that have read. */
  readonly antennas?: Readonly<Record<string, readonly number[]>>;
}

/** A longer pause between a reader's reads counts for only this much, since nothing was reading during it. */
const MAX_STEP_MS = 1000;

interface ReaderActivity {
  lastReadAt: number;
  /** For each antenna, how long others have been reading since it last did. */
  readonly quietMs: Map<number, number>;
}

const optionsType = object(
  {},
  { quietAfterMs: positive(), antennas: t.record(t.string, list(antennaType, 1, 4), 'antennas by reader') },
);

/**
 * Reports an antenna that reads nothing while others of the same reader do, as when its cable is cut, and reports
 * when it reads again. Time in which no antenna reads does not count, so an idle night raises nothing. An antenna over
 * a shelf that is truly empty looks the same as a broken one.
 *
 * ```text
 * reads, by antenna                    1-2-1-1-1-1-2-|
 * antennaHealth({ quietAfterMs: 6 })   --------Q---A-|     Q: antenna-quiet   A: antenna-active
 * ```
 *
 * It gives only its own events, and completes and fails when the source does.
 */
export function antennaHealth(
  options: AntennaHealthOptions = {},
): OperatorFunction<InventoryEvent, AntennaEvent> {
  checkOption(optionsType, options, 'The options object of antennaHealth()');
  const { quietAfterMs = 600_000 } = options;
  const expected = new Map<string | undefined, readonly number[]>(Object.entries(options.antennas ?? {}));

  return (source) =>
    defer(() => {
      const readers = new Map<string | undefined, ReaderActivity>();

      function hear(reader: string | undefined, heard: number, time: number): AntennaEvent[] {
        let activity = readers.get(reader);
        if (activity === undefined) {
          activity = {
            lastReadAt: time,
            quietMs: new Map(expected.get(reader)?.map((antenna) => [antenna, 0])),
          };
          readers.set(reader, activity);
        }
        const stepMs = Math.min(Math.max(time - activity.lastReadAt, 0), MAX_STEP_MS);
        activity.lastReadAt = time;

        const events: AntennaEvent[] = [];
        for (const [antenna, beforeMs] of activity.quietMs) {
          const afterMs = antenna === heard ? 0 : beforeMs + stepMs;
          activity.quietMs.set(antenna, afterMs);
          const isQuiet = afterMs >= quietAfterMs;
          if (isQuiet === beforeMs >= quietAfterMs) continue;
          const type = isQuiet ? 'antenna-quiet' : 'antenna-active';
          events.push({ type, time, ...(reader !== undefined && { reader }), antenna });
        }
        activity.quietMs.set(heard, 0);
        return events;
      }

      return source.pipe(
        mergeMap((event) =>
          event.type === 'read' && event.antenna !== undefined
            ? hear(event.reader, event.antenna, event.time)
            : [],
        ),
      );
    });
}
