import type {
  FindOptions,
  FoundTag,
  Reader,
  TagData,
  TagFailure,
  TagInspection,
  TagResult,
  TagTarget,
} from '@rxfid/reader';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { warnUnrestored } from '../close-reader.js';
import { UsageError } from '../failure.js';
import { failedAs, withStopSignal } from '../interruption.js';
import { withReader } from '../open-reader.js';
import { print, printWrapped, tell } from '../print.js';
import { whileWaiting } from '../status-line.js';
import type { TargetFlags } from './flags.js';
import { tagReport } from './tag-report.js';
import { targetFrom } from './values.js';

const MAX_LISTED = 20;
const MAX_DIGITS_SHOWN = 128;

type Result = TagResult | TagData | TagInspection;

interface Action {
  /** What is done, to go before "the tag". It holds no password. */
  readonly summary: string;
  readonly isIrreversible?: boolean;
  run(reader: Reader, target: TagTarget, options: FindOptions): Promise<Result>;
}

interface Flags extends TargetFlags {
  readonly dryRun?: boolean;
  readonly yes?: boolean;
}

/** Does one thing to one tag, and prints the result. Anything but a verified result is a failure. */
export async function onOneTag(port: string, flags: Flags, action: Action): Promise<void> {
  const target = targetFrom(flags);
  const mustAsk = action.isIrreversible && !flags.yes && !flags.dryRun;
  if (mustAsk && !process.stdin.isTTY)
    throw new UsageError('This cannot be undone, and there is no terminal to ask on. Add --yes to go ahead.');

  const work = async (reader: Reader, signal: AbortSignal): Promise<void> => {
    const options = { signal, antenna: flags.antenna };
    const act = async (on: TagTarget): Promise<void> =>
      report(
        reader,
        await whileWaiting('Working on the tag. Hold it still', action.run(reader, on, options)),
        flags,
      );
    if (!mustAsk && !flags.dryRun) return act(target);

    const found = await whileWaiting('Looking for the tag', reader.findTag(target, options));
    if (found.status !== 'verified') return report(reader, found, flags);
    const plan = `${action.summary} the tag with ${describe(found.tag)}`;
    if (flags.dryRun) return printResult(flags, { status: 'dry-run', tag: found.tag }, [`Would ${plan}.`]);
    if (!(await agrees(`About to ${plan}.`, signal))) throw new Error('Not confirmed. No tag was changed.');
    // The answer was about this tag, whichever is nearest by now.
    await act(found.tag);
  };
  await withStopSignal(({ signal }) =>
    withReader(port, { flags, signal }, (reader) => work(reader, signal)),
  ).catch((cause: unknown) => {
    throw failedAs(cause, 'aborted') ? new Error('Stopped. No tag was changed.', { cause }) : cause;
  });
}

async function agrees(plan: string, signal: AbortSignal): Promise<boolean> {
  tell(plan);
  process.stderr.write('This cannot be undone. Type yes to go ahead: ');
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  const [answer] = (await Promise.race([once(lines, 'line'), once(lines, 'close')])) as [string?];
  lines.close();
  return answer?.trim().toLowerCase() === 'yes';
}

function report(reader: Reader, result: Result, flags: Flags): void {
  const { cleanupError, cause: _cause, ...fields } = { cause: undefined, ...result };
  if (cleanupError) warnUnrestored(reader);
  if (result.status !== 'verified') {
    printResult(flags, fields, []);
    throw new Error(explain(result));
  }
  if ('memory' in result) return printResult(flags, fields, tagReport(result));
  if ('data' in result) return printResult(flags, fields, [result.data]);
  printResult(flags, fields, [`verified: ${describe(result.tag)}`]);
  if (result.warning) tell(result.warning);
  if (!result.tag.hasSerial)
    tell('This chip has no serial in its TID, so a twin that took its place would go unnoticed.');
}

function printResult({ format }: Flags, record: object, lines: readonly string[]): void {
  if (format === 'ndjson') print(JSON.stringify(record));
  else for (const line of lines) printWrapped(line);
}

function explain({ status, message, tag, candidates = [], lastRead }: TagFailure): string {
  const lines = [
    `${status}: ${message}`,
    ...candidates.slice(0, MAX_LISTED).map((other) => `  ${describe(other)}`),
  ];
  if (candidates.length > MAX_LISTED) lines.push(`  and ${candidates.length - MAX_LISTED} more`);
  if (status === 'unknown' && tag) lines.push(`  Last seen with ${describe(tag)}`);
  if (status === 'unknown' && lastRead) lines.push(`  Last read: ${shortened(lastRead)}`);
  return lines.join('\n');
}

function describe({ epc, tid, rssi }: FoundTag): string {
  return `EPC ${epc}, TID ${tid}${rssi === undefined ? '' : `, RSSI ${rssi.toFixed(1)}`}`;
}

function shortened(hex: string): string {
  return hex.length > MAX_DIGITS_SHOWN
    ? `${hex.slice(0, MAX_DIGITS_SHOWN)}... (--format ndjson has all)`
    : hex;
}
