import { checkTags, countTags, inventory, type InventoryEvent, type RunEvent } from '@rxfid/operators';
import { keypress } from '@rxfid/operators/node';
import type { Reader } from '@rxfid/reader';
import { tap, type Observable } from 'rxjs';
import { loadExpected } from '../expected-list.js';
import { EXIT_FAILURE } from '../failure.js';
import { interruptibly } from '../interruption.js';
import { openReader, resolveTarget } from '../open-reader.js';
import { print, printWrapped } from '../print.js';
import { showStatus } from '../status-line.js';
import { filters } from '../stream/pipeline.js';
import { Notices } from '../stream/report/notices.js';
import { Tally } from '../stream/report/tally.js';
import { useAttenuation } from '../stream/sources/attenuation.js';
import type { CountFlags } from './flags.js';
import { progressText, reportRecord, resultLines, type Report } from './report.js';

export async function count(port: string, flags: CountFlags): Promise<void> {
  const expected = flags.expect === undefined ? undefined : await loadExpected(flags.expect);
  const stages = filters(flags);
  const notices = new Notices();
  const tally = new Tally(notices);

  const reportsOf = (reader: Reader, stop: AbortSignal): Observable<Report | RunEvent> => {
    const { prefix, mask: masks, antennas, duration, minDuration, keepCounting } = flags;
    const options = {
      scheduler: reader.scheduler,
      minDurationMs: minDuration,
      maxDurationMs: duration,
      keepCounting,
    };
    const { events } = inventory(reader, { prefix, masks, antennas, until: stop });
    const heard: Observable<InventoryEvent> = events.pipe(tap((event) => tally.hear(event)));
    const kept = stages.reduce((stream, stage) => stream.pipe(stage), heard);
    return expected ? kept.pipe(checkTags(expected, options)) : kept.pipe(countTags(options));
  };

  // A check that is stopped before it has a result has not passed.
  if (expected) process.exitCode = EXIT_FAILURE;
  await interruptibly(async (stop) => {
    const reader = await openReader(await resolveTarget(port, flags), { flags, signal: stop.signal });
    const close = await useAttenuation(reader, flags.attenuation, stop.signal, (message) =>
      notices.say(message),
    );
    reader.link.subscribe((link) => tally.follow(link));
    const keys = keypress().subscribe(() => stop.abort());
    try {
      await reportsOf(reader, stop.signal).forEach((event) => {
        if (event.type === 'count' || event.type === 'check') show(event, flags, tally);
      });
    } finally {
      keys.unsubscribe();
      await close();
    }
  });
}

function show(report: Report, { format }: CountFlags, { link }: Tally): void {
  const isText = format === undefined ? process.stdout.isTTY : format === 'text';
  if (report.final && report.type === 'check' && report.ok) process.exitCode = 0;

  if (isText && report.final) resultLines(report).forEach(printWrapped);
  // A later line tells all that a line of progress would have, so none is queued for a pipe that is full.
  else if (!isText && (report.final || !process.stdout.writableNeedDrain))
    print(JSON.stringify(reportRecord(report)));
  if (!report.final)
    showStatus(link.state === 'reconnecting' ? 'Waiting for the reader to come back' : progressText(report));
}
