import type { FindOptions, FoundTag, Reader, TagData, TagFailure, TagResult, TagTarget } from '@rxfid/reader';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { warnUnrestored } from '../close-reader.js';
import { UsageError } from '../failure.js';
import type { TargetFlags } from './flags.js';
import { isAbort, withInterruptibleReader } from './interrupt.js';
import { targetFrom } from './values.js';

const MAX_LISTED = 20;
const MAX_DIGITS_SHOWN = 128;

export interface Action {
  /** What is done, to go before "the tag". It holds no password. */
  readonly summary: string;
  readonly isIrreversible?: boolean;
  run(reader: Reader, target: TagTarget, options: FindOptions): Promise<TagResult | TagData>;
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
    if (!mustAsk && !flags.dryRun) return print(reader, await action.run(reader, target, options), flags);

    const found = await reader.findTag(target, options);
    if (found.status !== 'verified') return print(reader, found, flags);
    const plan = `${action.summary} the tag with ${describe(found.tag)}`;
    if (flags.dryRun) return printLine(flags, { status: 'dry-run', tag: found.tag }, `Would ${plan}.`);
    if (!(await agrees(`About to ${plan}.`, signal))) throw new Error('Not confirmed. No tag was changed.');
    // The answer was about this tag, whichever is nearest by now.
    print(reader, await action.run(reader, found.tag, options), flags);
  };
  await withInterruptibleReader(port, work).catch((cause: unknown) => {
    throw isAbort(cause) ? new Error('Stopped. No tag was changed.', { cause }) : cause;
  });
}

async function agrees(plan: string, signal: AbortSignal): Promise<boolean> {
  process.stderr.write(`${plan}\nThis cannot be undone. Type yes to go ahead: `);
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  const [answer] = (await Promise.race([once(lines, 'line'), once(lines, 'close')])) as [string?];
  lines.close();
  return answer?.trim().toLowerCase() === 'yes';
}

function print(reader: Reader, result: TagResult | TagData, flags: Flags): void {
  const { cleanupError, cause: _cause, ...fields } = { cause: undefined, ...result };
  if (cleanupError) warnUnrestored(reader);
  if (result.status !== 'verified') {
    printLine(flags, fields);
    throw new Error(explain(result));
  }
  printLine(flags, fields, 'data' in result ? result.data : `verified: ${describe(result.tag)}`);
  if (!('data' in result) && !result.tag.hasSerial)
    process.stderr.write(
      'This chip has no serial in its TID, so a twin that took its place would go unnoticed.\n',
    );
}

function printLine({ format }: Flags, record: object, text?: string): void {
  const line = format === 'ndjson' ? JSON.stringify(record) : text;
  if (line !== undefined) process.stdout.write(`${line}\n`);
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
