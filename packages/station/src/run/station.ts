import { ReaderError, type Reader } from '@rxfid/reader';
import { Desk } from './desk.js';
import { isLinkTrouble } from './encode-row.js';
import type { StationEvent } from './events.js';
import type { Settings } from './options.js';
import { Reporter } from './reporter.js';
import type { Rows } from './rows.js';
import { Tray } from './tray.js';

const PAUSE_MS = 100;

/** Holds the reader, so that it is set up once, and serves tags until every row is on one or the signal aborts. */
export function runStation(
  reader: Reader,
  rows: Rows,
  settings: Settings,
  onEvent: (event: StationEvent) => void,
): Promise<void> {
  const { scheduler } = reader;
  const reporter = new Reporter(scheduler, rows, onEvent);
  return reader.hold(
    async (held) => {
      const station = { held, rows, reporter, settings };
      const place = settings.tray ? new Tray(station) : new Desk(station);
      while (!rows.isComplete && !settings.signal?.aborted) {
        reporter.startLook();
        try {
          if (await place.serve()) continue;
        } catch (error) {
          if (error instanceof ReaderError && error.code === 'aborted') return;
          if (!isLinkTrouble(error)) throw error;
          reporter.stands({
            type: 'blocked',
            by: 'reader',
            message: `Waiting for the reader. ${error.message}`,
          });
        }
        await new Promise<void>((resolve) => scheduler.schedule(resolve, PAUSE_MS));
      }
    },
    { antenna: settings.antenna },
  );
}
