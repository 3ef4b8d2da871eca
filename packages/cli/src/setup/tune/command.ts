import { Option, type Command } from 'commander';
import {
  antennaList,
  choice,
  durationMs,
  examples,
  formatOption,
  listOf,
  numberList,
  repeated,
} from '../../arguments.js';
import { addPort } from '../../port-flags.js';
import { prefixes } from '../../stream/flags/values.js';
import { allowOption } from '../allow-option.js';
import type { TuneFlags } from './flags.js';

export function addTune(program: Command): void {
  const tune = program
    .command('tune')
    .description(
      'Count the tags at each attenuation and air protocol, and recommend the least power that reads the wanted tags and no strays. The reader is put back afterwards.',
    )
    .option('--save <file>', 'save the recommendation as a profile for config --apply')
    .option('--overwrite', 'replace that file without asking')
    .addOption(formatOption('text', 'json'))
    .optionsGroup('The wanted tags (default: every tag that answers):')
    .addOption(
      new Option('--expect <file>', 'EPCs, or GTINs with quantities, as for count').conflicts([
        'prefix',
        'match',
      ]),
    )
    .option('--prefix <hex>', 'EPCs that start with this; up to four', prefixes)
    .option('--match <pattern>', 'this GTIN or EPC pattern URI; may be repeated', repeated)
    .optionsGroup('What to try:')
    .option(
      '--attenuation <list>',
      "such as 12-19 or 10,13,16 (default: from the reader's own to 19)",
      numberList(0, 19),
    )
    .option(
      '--air-protocol <list>',
      'any of dense, normal and fast (default: all)',
      listOf(choice(['dense', 'normal', 'fast'])),
    )
    .option('--antennas <list>', 'use these antennas, such as 1,2', antennaList)
    .option('--step-time <time>', 'the least time for each count (default: 1s)', durationMs)
    .addOption(
      allowOption(['attenuation'], 'give "attenuation" to try more power than the reader is set to'),
    );
  addPort(tune)
    .addHelpText(
      'after',
      examples(
        'rxfid tune sim --prefix 30,31 --air-protocol normal',
        'rxfid tune /dev/ttyACM0 --expect shelf.csv --save shelf.json',
      ),
    )
    .action(async (port: string, flags: TuneFlags) => (await import('./tune.js')).tune(port, flags));
}
