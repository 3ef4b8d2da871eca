import { inventory } from '@rxfid/operators';
import { keypress } from '@rxfid/operators/node';
import { isatty } from 'node:tty';
import { catchError } from 'rxjs';
import { UsageError } from '../failure.js';
import { openReader } from '../open-reader.js';
import { resolvePort } from '../port.js';
import { checkScanFlags } from './flags/conflicts.js';
import { MAX_Q, type ScanFlags } from './flags/stream-flags.js';
import { runStream } from './run-stream.js';
import { borrowQ } from './sources/borrow-q.js';
import { captureSource, replayOptions } from './sources/capture.js';
import { deferredCaptureFile, mayOverwrite } from './sources/record-file.js';
import type { OpenSource } from './sources/source.js';
import { traceTo } from './sources/trace.js';

const DEMO_MS = 3000;

export async function scan(port: string, given: ScanFlags): Promise<void> {
  const isUnwatchedDemo = given.demo && !(isatty(0) && isatty(1));
  const flags: ScanFlags = isUnwatchedDemo ? { duration: DEMO_MS, format: 'table', ...given } : given;
  checkScanFlags(flags, port.startsWith('replay:'));
  const { record, overwrite = false } = flags;
  const sink =
    record === undefined ? undefined : deferredCaptureFile(record, await mayOverwrite(record, overwrite));

  const open: OpenSource = async (stop, notices) => {
    const target = await resolvePort(port, replayOptions(flags.speed, stop, notices));
    if ('play' in target) return captureSource(target, flags, stop, notices);

    const trace = flags.trace && traceTo(notices);
    const reader = await openReader(target, {
      flags,
      signal: stop,
      reconnect: flags.reconnect,
      record: sink,
      trace,
    });
    const close = await borrowQ(reader, flags.q, stop, notices);
    const { mode, rounds, prefix, antennas, read: xdata, duration: durationMs } = flags;
    const run = inventory(reader, { mode, rounds, prefix, antennas, xdata, durationMs, until: stop });
    return {
      kind: 'reader',
      name: reader.name,
      events: run.events.pipe(catchError(inFlagTerms)),
      scheduler: reader.scheduler,
      link: reader.link,
      pause: () => run.pause(),
      mayBeShortOfSlots: mode !== 'T' && flags.q !== MAX_Q,
      close,
    };
  };

  await runStream({ command: 'scan', input: port, flags, stopRequests: keypress(), open });
}

function inFlagTerms(error: Error): never {
  throw error.message.startsWith('xdata ') ? new UsageError(error.message.replace('xdata', '--read')) : error;
}
