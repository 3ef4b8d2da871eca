import { InvalidArgumentError, Option, type Command } from 'commander';
import { examples, wholeNumber } from '../../arguments.js';
import type { EpcFlags, EncodeFlags } from './epc.js';

const DECODE_EXAMPLE = 'rxfid epc decode 3074257BF7194E4000001A85';
const ENCODE_EXAMPLE = 'rxfid epc encode urn:epc:tag:sgtin-96:3.0614141.812345.6789';
const FROM_INPUT = 'with none, or -, a list on standard input';

/** Adds `epc decode` and `epc encode`. */
export function addEpc(program: Command): void {
  const epc = program
    .command('epc')
    .summary('convert between EPC hex and what it stands for')
    .description('Convert between EPC hex and GS1 identifiers, ISO identifiers or text. No reader is needed.')
    .addHelpText('after', examples(DECODE_EXAMPLE, ENCODE_EXAMPLE));

  const decode = epc
    .command('decode')
    .description('Show what EPCs identify.')
    .argument('[hex...]', `EPCs without their PC word; ${FROM_INPUT}`)
    .option('--pc <hex>', "the tags' PC word, which marks ISO tags, such as 31A1", pcWord)
    .addHelpText('after', examples(DECODE_EXAMPLE, 'rxfid epc decode --file epcs.csv --output epcs.xlsx'))
    .action(async (inputs: string[], flags: EpcFlags) => (await import('./epc.js')).decode(inputs, flags));
  addFileFlags(decode);

  const encode = epc
    .command('encode')
    .description('Give the hex to write to a tag.')
    .argument(
      '[identifier...]',
      `URIs, element strings, Digital Links, or text: and some text; ${FROM_INPUT}`,
    )
    .option('--filter <n>', 'the filter value, for anything but a tag URI', wholeNumber(0, 63))
    .option(
      '--scheme <name>',
      'such as sgtin-96, or sgtin+ to hold a lot and dates (default: the shortest with a tag URI)',
    )
    .option(
      '--company-prefix-digits <n>',
      'for an element string or a Digital Link, except in a + scheme',
      wholeNumber(6, 12),
    )
    .option('--hostname <name>', "for a ++ scheme (default: the Digital Link's)")
    .addHelpText(
      'after',
      examples(
        ENCODE_EXAMPLE,
        "rxfid epc encode '(01)80614141123458(21)6789' --filter 3 --company-prefix-digits 7",
        "rxfid epc encode '(01)80614141123458(21)6789(17)270630' --filter 1 --scheme dsgtin+",
        'rxfid epc encode text:Box-0042',
      ),
    )
    .action(async (inputs: string[], flags: EncodeFlags) => (await import('./epc.js')).encode(inputs, flags));
  addFileFlags(encode);
}

function addFileFlags(command: Command): void {
  const format = 'what to print; for a spreadsheet use xlsx, as csv loses digits there (default: text)';
  command
    .option('--file <path>', 'read a list, a CSV file or an .xlsx workbook')
    .addOption(new Option('--format <format>', format).choices(['text', 'ndjson', 'csv', 'xlsx']))
    .option('--output <file>', 'write to this file; .csv and .xlsx choose the format')
    .option('--overwrite', 'replace that file if it exists');
}

function pcWord(text: string): string {
  if (/^[0-9A-F]{4}$/i.test(text)) return text;
  throw new InvalidArgumentError('Give four hex digits, such as 31A1.');
}
