import {
  describeEpc,
  encodeEpc,
  Gs1Error,
  isEpcNotation,
  resolveEpc,
  type EpcOptions,
  type ResolvedEpc,
} from '@rxfid/gs1';
import { resolve } from 'node:path';
import { reportFailure, UsageError } from '../../failure.js';
import { destinationFor, formatFor } from '../output/destination.js';
import { textBlock } from './identity-text.js';
import { inputsOf, type Input } from './inputs.js';
import { printerFor, type Converted, type EpcFormat } from './printers.js';

interface FileFlags {
  readonly file?: string;
  readonly format?: EpcFormat;
  readonly output?: string;
  readonly overwrite?: true;
}

export interface EpcFlags extends FileFlags {
  readonly pc?: string;
}

export interface EncodeFlags extends FileFlags, EpcOptions {}

export async function decode(args: readonly string[], flags: EpcFlags): Promise<void> {
  let separator = '';
  const convert = (text: string): Converted =>
    isEpcNotation(text) ? asOnTag(resolveEpc(text)) : fromHex(text, flags.pc);
  await convertAll(args, flags, convert, ({ description }) => {
    const block = separator + textBlock(description);
    separator = '\n';
    return block;
  });
}

export async function encode(args: readonly string[], flags: EncodeFlags): Promise<void> {
  const options = { ...flags, scheme: flags.scheme?.toLowerCase() as EpcOptions['scheme'] };
  // Hex is already encoded, so it gets the error of encodeEpc.
  const convert = (text: string): Converted =>
    asOnTag(isEpcNotation(text) ? resolveEpc(text, options) : { epc: encodeEpc(text, options) });
  await convertAll(args, flags, convert, ({ description }) => `${description.hex}\n`);
}

/** Describes an EPC with the PC word that a tag would have. Its top five bits count the EPC's words. */
function asOnTag({ epc, pcBits = 0 }: ResolvedEpc): Converted {
  const pc = (((epc.length / 4) << 11) | pcBits).toString(16).padStart(4, '0');
  return { description: describeEpc(epc, pc), pc };
}

/** A tag that follows no standard is an ordinary result. Text that is no EPC at all is a failure. */
function fromHex(text: string, pc: string | undefined): Converted {
  const description = describeEpc(text, pc);
  if (
    description.kind === 'unknown' &&
    (description.reason === 'invalid-hex' || description.reason === 'pc-and-epc')
  ) {
    throw new Gs1Error(description.reason, description.message);
  }
  return { description, pc };
}

/** An input that fails is reported, and the rest are still converted. */
async function convertAll(
  args: readonly string[],
  flags: FileFlags,
  convert: (text: string) => Converted,
  asText: (converted: Converted) => string,
): Promise<void> {
  const { file, output, overwrite } = flags;
  if (file !== undefined && output !== undefined && resolve(file) === resolve(output)) {
    throw new UsageError('--file and --output name the same file.');
  }
  const printer = await printerFor(formatOf(flags), asText);
  const destination = await destinationFor({ output, overwrite });
  const write = (parts: readonly (string | Uint8Array)[]): Promise<boolean> =>
    destination.write(Buffer.concat(parts.map((part) => Buffer.from(part))));

  let isOpen = false;
  try {
    for await (const inputs of inputsOf(args, file)) {
      if (!isOpen) await destination.open();
      const head = isOpen ? '' : printer.head();
      isOpen = true;
      const items = inputs
        .flatMap((input) => attempt(input, convert) ?? [])
        .map((each) => printer.item(each));
      if (!(await write([head, ...items]))) return;
    }
  } finally {
    // A workbook with no end cannot be opened, so the rows before a fault in the list would be lost.
    if (isOpen) await write([printer.end()]);
    await destination.close();
  }
  if (isOpen) return;
  const advice =
    file === undefined ? 'Give arguments, --file, or a list on standard input.' : `${file} has no rows.`;
  throw new UsageError(`Nothing to convert. ${advice}`);
}

function formatOf({ format, output }: FileFlags): EpcFormat {
  if (format === 'text' || (format ?? output) === undefined) return 'text';
  const chosen = formatFor({ format, output });
  return chosen === 'csv' || chosen === 'xlsx' ? chosen : (format ?? 'text');
}

function attempt({ text, row, problem }: Input, convert: (text: string) => Converted): Converted | undefined {
  const place = row === undefined ? '' : `Line ${row}: `;
  if (problem !== undefined) return void reportFailure(new Error(place + problem));
  try {
    return convert(text);
  } catch (error) {
    if (!(error instanceof Gs1Error)) throw error;
    const message = place + withFlagNames(error.message);
    return void reportFailure(error.code === 'invalid-option' ? new UsageError(message) : new Error(message));
  }
}

function withFlagNames(message: string): string {
  return message
    .replace(/(?:the )?(?:option )?companyPrefixDigits(?: option)?/g, '--company-prefix-digits')
    .replace(/(?:the )?(?:option (filter|scheme)|(filter|scheme|hostname) option)\b/gi, '--$1$2');
}
