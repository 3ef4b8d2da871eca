import { inventory } from '@rxfid/operators';
import { keypress } from '@rxfid/operators/node';
import { ReaderError, type Reader } from '@rxfid/reader';
import { isatty } from 'node:tty';
import { catchError } from 'rxjs';
import { UsageError } from '../failure.js';
import { mayOverwrite } from '../may-overwrite.js';
import { openReader, resolveTarget } from '../open-reader.js';
import { checkScanFlags } from './flags/conflicts.js';
import type { ScanFlags } from './flags/stream-flags.js';
import type { Notices } from './report/notices.js';
import type { Tally } from './report/tally.js';
import { runStream } from './run-stream.js';
import { useAttenuation } from './sources/attenuation.js';
import { deferredCaptureFile } from './sources/capture-file.js';
import { captureSource, replayOptions } from './sources/capture.js';
import { hasFixedQ, mayHaveCollided, measuredWarning, unmeasuredWarning } from './sources/fixed-q.js';
import type { OpenSource, Source } from './sources/source.js';
import { traceTo } from './sources/trace.js';

const DEMO_MS = 3000;

export async function scan(port: string, given: ScanFlags): Promise<void> {
  const isUnwatchedDemo = given.demo && !(isatty(0) && isatty(1));
  const flags: ScanFlags = isUnwatchedDemo ? { duration: DEMO_MS, format: 'table', ...given } : given;
  checkScanFlags(flags, port.startsWith('replay:'));
  const { record, overwrite = false, reconnect } = flags;
  const sink =
    record === undefined ? undefined : deferredCaptureFile(record, await mayOverwrite(record, overwrite));

  const open: OpenSource = async (stop, notices) => {
    const target = await resolveTarget(port, flags, replayOptions(flags.speed, stop, notices));
    if ('play' in target) return captureSource(target, flags, stop, notices);
    const trace = flags.trace && traceTo(notices);
    const reader = await openReader(target, { flags, signal: stop, reconnect, record: sink, trace });
    return readerSource(reader, flags, stop, notices);
  };

  await runStream({ command: 'scan', input: port, flags, stopRequests: keypress(), open });
}

async function readerSource(
  reader: Reader,
  flags: ScanFlags,
  stop: AbortSignal,
  notices: Notices,
): Promise<Source> {
  const say = (message: string): void => notices.say(message);
  const close = await useAttenuation(reader, flags.attenuation, stop, say);
  const { mode, q, rounds, prefix, mask: masks, antennas, read: xdata, duration: durationMs } = flags;

  // A scan that ends by itself is checked afterwards, so that it starts at once.
  const mayCheckQ = hasFixedQ(flags) && flags.record === undefined;
  const checksFirst = mayCheckQ && rounds === undefined && durationMs === undefined;
  if (checksFirst) (await measuredWarning(reader, flags, stop)).forEach(say);

  async function advise(tally: Tally, interrupted: AbortSignal): Promise<string[]> {
    if (!hasFixedQ(flags) || checksFirst || !mayHaveCollided(tally)) return [];
    if (mayCheckQ && !interrupted.aborted) return measuredWarning(reader, flags, interrupted);
    return unmeasuredWarning(tally, flags);
  }

  // The flags' parsers have checked everything but whether the reads fit the reader's descriptors.
  function blameRead(cause: unknown): never {
    const isRefused = cause instanceof ReaderError && cause.code === 'invalid-argument';
    throw isRefused && xdata ? new UsageError(`--read: ${cause.message}`, { cause }) : cause;
  }

  const run = inventory(reader, { mode, q, rounds, prefix, masks, antennas, xdata, durationMs, until: stop });
  return {
    kind: 'reader',
    name: reader.name,
    events: run.events.pipe(catchError(blameRead)),
    scheduler: reader.scheduler,
    link: reader.link,
    pause: () => run.pause(),
    advise,
    close,
  };
}
