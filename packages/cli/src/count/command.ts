import { Option, type Command } from 'commander';
import { durationMs, examples } from '../arguments.js';
import { addPort } from '../port-flags.js';
import { addFilterFlags, addRadioFlags } from '../stream/flags/selection-flags.js';
import type { CountFlags } from './flags.js';

export function addCount(program: Command): void {
  const count = program
    .command('count')
    .description(
      'Read until every tag in range has probably been found. With --expect, exit with 1 if any is missing or unexpected.',
    )
    .option('--expect <file>', 'EPCs, or GTINs with quantities, as a list, CSV or .xlsx; - is standard input')
    .option('--duration <time>', 'stop after this long, complete or not', durationMs)
    .option('--min-duration <time>', 'read for at least this long (default: 5s)', durationMs)
    .option('--keep-counting', 'go on until a key or --duration, for tags that are still being added')
    .addOption(
      new Option('--format <format>', 'by default text in a terminal, otherwise ndjson').choices([
        'text',
        'ndjson',
      ]),
    );
  addRadioFlags(addFilterFlags(count.optionsGroup('Choosing tags:')));
  addPort(count)
    .addHelpText(
      'after',
      examples('rxfid count sim:pallet', 'rxfid count /dev/ttyACM0 --expect delivery.csv'),
    )
    .action(async (port: string, flags: CountFlags) => (await import('./count.js')).count(port, flags));
}
