import { decodeEpc, encodeEpc, Gs1Error, parseEpc, type EncodeOptions, type EpcIdentity } from '@rxfid/gs1';
import { isatty } from 'node:tty';
import { csvLine } from '../../csv.js';
import { reportFailure, UsageError } from '../../failure.js';
import { print } from '../stdout.js';
import { CSV_COLUMNS, csvCells, describe } from './identity-text.js';
import { inputLines } from './input-lines.js';

export interface EpcFlags {
  readonly format: 'text' | 'ndjson' | 'csv';
}

export interface EncodeFlags extends EpcFlags, EncodeOptions {}

interface Input {
  readonly text: string;
  /** Its line of standard input. An argument has none. */
  readonly line?: number;
}

export async function decode(inputs: readonly string[], { format }: EpcFlags): Promise<void> {
  let separator = '';
  await convertAll(inputs, format, identityOf, (identity) => {
    const block = separator + describe(identity);
    separator = '\n';
    return block;
  });
}

export async function encode(inputs: readonly string[], { format, ...options }: EncodeFlags): Promise<void> {
  const convert = (text: string): EpcIdentity => decodeEpc(encodeEpc(text, options));
  await convertAll(inputs, format, convert, ({ hex }) => `${hex}\n`);
}

/** A tag that holds no GS1 EPC is an ordinary result. Text that is no EPC at all is a failure. */
function identityOf(text: string): EpcIdentity {
  const identity = decodeEpc(/^urn:/i.test(text) ? parseEpc(text) : text);
  if (!identity.ok && (identity.reason === 'invalid-hex' || identity.reason === 'pc-and-epc')) {
    throw new Gs1Error(identity.reason, identity.message);
  }
  return identity;
}

/** An input that fails is reported, and the rest are still converted. */
async function convertAll(
  args: readonly string[],
  format: EpcFlags['format'],
  convert: (text: string) => EpcIdentity,
  asText: (identity: EpcIdentity) => string,
): Promise<void> {
  const render = {
    text: asText,
    ndjson: (identity: EpcIdentity) => `${JSON.stringify(identity)}\n`,
    csv: (identity: EpcIdentity) => csvLine(csvCells(identity)),
  }[format];

  function outputFor({ text, line }: Input): string {
    try {
      return render(convert(text));
    } catch (error) {
      if (!(error instanceof Gs1Error)) throw error;
      const message = (line === undefined ? '' : `Line ${line}: `) + withFlagNames(error.message);
      reportFailure(error.code === 'invalid-option' ? new UsageError(message) : new Error(message));
      return '';
    }
  }

  let count = 0;
  for await (const inputs of inputsOf(args)) {
    const header = format === 'csv' && count === 0 && inputs.length > 0 ? csvLine(CSV_COLUMNS) : '';
    count += inputs.length;
    if (!(await print(header + inputs.map(outputFor).join('')))) return;
  }
  if (count === 0) throw new UsageError('Nothing to convert. Give arguments, or lines on standard input.');
}

async function* inputsOf(args: readonly string[]): AsyncGenerator<Input[]> {
  const sources = args.length === 0 && !isatty(0) ? ['-'] : args;
  for (const source of sources) {
    if (source === '-') yield* standardInput();
    else yield [{ text: source.trim() }];
  }
}

async function* standardInput(): AsyncGenerator<Input[]> {
  const stop = (): never => process.exit();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  let line = 0;
  for await (const lines of inputLines(process.stdin)) {
    const inputs = lines.map((text) => ({ text: text.trim(), line: ++line }));
    yield inputs.filter(({ text }) => text !== '');
  }
}

function withFlagNames(message: string): string {
  return message
    .replace(/(?:the )?(?:option )?companyPrefixDigits(?: option)?/g, '--company-prefix-digits')
    .replace(/(?:the )?(?:option (filter|scheme)|(filter|scheme) option)\b/gi, '--$1$2');
}
