import { diagnose, type Diagnosis } from '@rxfid/diagnostics';
import type { CaptureSink } from '@rxfid/transport';
import { captureFile } from '@rxfid/transport/node';
import { existsSync, rmSync } from 'node:fs';
import { UsageError } from '../../failure.js';
import { interruptibly } from '../../interruption.js';
import { connectOptions, resolveTarget } from '../../open-reader.js';
import type { PortFlags } from '../../port-flags.js';
import { printWrapped, tell } from '../../print.js';
import { whileWaiting } from '../../status-line.js';
import { reportLines } from './report.js';

export interface DoctorOptions extends PortFlags {
  readonly format: 'text' | 'json';
  readonly record?: string;
}

export async function doctor(port: string, options: DoctorOptions): Promise<void> {
  const transport = await resolveTarget(port, options);
  if (!('open' in transport)) throw new UsageError('The doctor needs a reader that answers, not a capture.');
  const path = options.record ?? freshPath();

  await interruptibly(async ({ signal }) => {
    const file = openCapture(path);
    let hasSpoken = false;
    let writeFailure: Error | undefined;
    const record: CaptureSink = {
      write(entry) {
        hasSpoken ||= entry.type === 'sent';
        // A sink that throws would close the reader, perhaps before a setting has been put back.
        try {
          file.write(entry);
        } catch (error) {
          writeFailure ??= error as Error;
        }
      },
      close: () => file.close?.(),
    };
    tell(`Examining ${transport.name}. This takes a few seconds, and changes no tag.`);
    let activity = 'Waiting for the reader';
    const onCheck = (subject: string): void => void (activity = `Checking ${subject}`);
    try {
      const diagnosis = diagnose(transport, { ...connectOptions(options), signal, record, onCheck });
      conclude(await whileWaiting(() => activity, diagnosis), options);
    } finally {
      if (!hasSpoken) rmSync(path, { force: true });
      else if (!writeFailure)
        tell(`The exchange is in ${path}, without passwords. It does hold the tags' EPCs.`);
    }
    if (writeFailure) throw writeFailure;
  });
}

function freshPath(): string {
  const stem = `rxfid-doctor-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}`;
  for (let copy = 1; ; copy++) {
    const path = `${stem}${copy === 1 ? '' : `-${copy}`}.ndjson`;
    if (!existsSync(path)) return path;
  }
}

function openCapture(path: string): CaptureSink {
  try {
    return captureFile(path);
  } catch (cause) {
    if ((cause as { code?: unknown }).code !== 'file-exists') throw cause;
    throw new Error(`${path} already exists. Give --record another name.`, { cause });
  }
}

function conclude(report: Diagnosis, { format }: DoctorOptions): void {
  if (format === 'json') process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  else reportLines(report).forEach(printWrapped);

  const { cutShort, unrestored } = report;
  const problems = [
    cutShort === 'link-lost' && 'The link to the reader was lost.',
    unrestored.length > 0 && `Could not put back ${unrestored.join(', ')}. BRS resets the reader.`,
  ].filter((problem) => problem !== false);
  if (problems.length > 0) throw new Error(problems.join(' '));
  tell(`${cutShort ? 'Stopped early. ' : ''}The settings are as they were.`);
}
