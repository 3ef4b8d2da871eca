import { InvalidArgumentError, type Command } from 'commander';
import { examples, listOf, wholeNumber } from '../../arguments.js';
import { addPort } from '../../port-flags.js';
import type { EncodeFlags, Serials } from './flags.js';

export function addEncodeCommand(program: Command): void {
  const command = program
    .command('encode')
    .summary('write many tags from a file or a range of serials')
    .description('Give each tag that is presented the next row of a job. Run it again to resume.')
    .option('--dry-run', 'check the job and the journal, and list the rows that are left')
    .option('--journal <file>', 'where progress is kept (default: <jobs>.journal)')
    .option(
      '--release <row>',
      'give an unfinished row to another tag; destroy the first',
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .optionsGroup('With no file:')
    .option('--serials <from-to>', 'the serials to give out, such as 1-500', serials)
    .option('--gtin <digits>', 'the product that they belong to')
    .option('--pattern <epc>', 'or any EPC with {serial} in it, such as text:Box-{serial}')
    .option('--lock', 'lock each EPC with $RXFID_PASSWORD')
    .optionsGroup('For GTINs and element strings:')
    .option('--company-prefix-digits <6-12>', 'the length of the GS1 company prefix', wholeNumber(6, 12))
    .option('--filter <value>', 'such as 1 for an item or 2 for a case', wholeNumber(0, 63))
    .option('--scheme <name>', 'such as sgtin-198 or sgtin+ (default: the shortest with a tag URI)')
    .option('--hostname <name>', 'the host name of a "++" scheme')
    .optionsGroup('Which tags:')
    .option('--nearest <dB>', 'by how much the tag must beat every other', wholeNumber(1, 30), 6)
    .option('--min-rssi <dB>', 'leave weaker tags alone', wholeNumber(0, 33), 15)
    .option('--antenna <1-4>', 'the antenna (default: those that the reader uses)', wholeNumber(1, 4))
    .option('--tray', 'encode every blank tag in the field, not only the nearest')
    .option(
      '--blank <prefixes>',
      "how a blank tag's EPC starts (default: as from the factory)",
      listOf(hexPrefix),
    )
    .option('--allow-no-serial', 'also encode chips whose TID has no serial')
    .option('--block-write', 'try BlockWrite first, which is quicker on chips that have it');

  addPort(command)
    .argument(
      '[jobs]',
      'a CSV or .xlsx file, or a list of EPCs. Columns: epc (or gtin and serial), user, user text, password, kill password, lock, tid, old epc',
    )
    .addHelpText(
      'after',
      examples(
        'rxfid encode /dev/ttyACM0 jobs.csv',
        'rxfid encode sim --gtin 80614141123458 --serials 1-500 --company-prefix-digits 7 --filter 1 --dry-run',
      ),
    )
    .action(async (port: string, path: string | undefined, flags: EncodeFlags) =>
      (await import('./encode.js')).encode(port, path, flags),
    );
}

/** Leading zeros, as in 0001-0500, give the width of every serial. */
function serials(text: string): Serials {
  const [, first, last = first] = /^(\d{1,15})(?:\s*(?:-|–|\.\.)\s*(\d{1,15}))?$/.exec(text.trim()) ?? [];
  if (first === undefined || Number(last) < Number(first))
    throw new InvalidArgumentError('Give the first and the last serial, such as 1-500 or 0001-0500.');
  return { first: Number(first), last: Number(last), digits: first.startsWith('0') ? first.length : 1 };
}

function hexPrefix(text: string): string {
  if (/^[0-9a-f]{1,124}$/i.test(text)) return text;
  throw new InvalidArgumentError('Give the starts of EPCs in hex, such as E280,3008.');
}
