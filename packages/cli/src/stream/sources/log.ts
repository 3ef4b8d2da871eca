import { decodeLog, type LogReport } from '@rxfid/operators';
import { filter, from } from 'rxjs';
import type { DecodeFlags } from '../flags/stream-flags.js';
import type { Notices } from '../report/notices.js';
import { counted, figure } from '../report/wording.js';
import type { Source } from './source.js';

export function logSource(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  flags: DecodeFlags,
  stop: AbortSignal,
  notices: Notices,
): Source {
  const holds = new Set<object>();
  let wake = (): void => undefined;
  let hasEnded = false;
  stop.addEventListener('abort', () => wake());

  async function* held(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      yield chunk;
      while (holds.size > 0 && !stop.aborted) await new Promise<void>((resolve) => (wake = resolve));
    }
    hasEnded = !stop.aborted;
  }

  function pause(): () => void {
    const hold = {};
    holds.add(hold);
    return () => {
      holds.delete(hold);
      wake();
    };
  }

  function onReport(report: LogReport): void {
    if (!hasEnded) return;
    if (report.problem !== undefined) throw new Error(`Found no read in ${name}. ${report.problem}`);
    if (!report.hasReaderOutput) throw noReaderOutput(name, report);
    for (const remark of remarks(report, flags)) notices.say(remark);
  }

  const xdata = flags.read && Object.keys(flags.read);
  const events = from(held()).pipe(
    decodeLog({ xdata, startTime: flags.startTime, onReport }),
    // A stop cuts the input in the middle of a line, which is no fault of the log.
    filter((event) => event.type !== 'discarded' || !stop.aborted),
  );
  return { kind: 'log', name, events, pause, close: () => undefined };
}

function noReaderOutput(name: string, { lines }: LogReport): Error {
  const found = lines === 0 ? 'it is empty' : 'it has no READY> and no whole line of an inventory';
  return new Error(
    `Found no reader output in ${name}: ${found}. Give a terminal's log, an rxfid capture, or NDJSON or CSV from rxfid scan.`,
  );
}

function remarks({ skippedLines, firstSkippedLine, lines, timing }: LogReport, flags: DecodeFlags): string[] {
  const said: string[] = [];
  if (firstSkippedLine !== undefined) {
    said.push(
      `Skipped ${counted(skippedLines, 'line')} of ${figure(lines)}; the first is line ${firstSkippedLine}.`,
    );
  }
  if (timing === 'none' && (flags.dedupe !== undefined || flags.presence)) {
    said.push('The log has no timestamps or reader clock, so no window ended and no tag departed.');
  }
  const showsDates = flags.format === 'epcis' || flags.format === 'csv' || flags.mqtt !== undefined;
  if (flags.startTime === undefined && (timing === 'timestamps' || (timing !== 'dates' && showsDates))) {
    said.push(
      'The log has no certain date or no year, so its times are in 1970. Give its date with --start-time.',
    );
  }
  return said;
}
