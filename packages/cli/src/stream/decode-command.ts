import type { Command } from 'commander';
import { examples } from '../arguments.js';
import { addDecodeFlags, type DecodeFlags } from './flags/stream-flags.js';

/** Adds `decode`. */
export function addDecode(program: Command): void {
  const decode = program
    .command('decode')
    .summary('read tags from a log, a capture or a saved scan')
    .description(
      "Give the reads in a terminal's or a logger's file, in a capture from scan --record, or in NDJSON or CSV from scan.",
    )
    .argument('<file>', 'a file of any size, plain or gzip; - is standard input')
    .addHelpText(
      'after',
      examples(
        'rxfid decode putty.log',
        'rxfid decode dock.capture.gz --presence --format csv',
        'rxfid decode scan.ndjson --min-rssi 15 --dedupe 2s',
      ),
    )
    .action(async (file: string, flags: DecodeFlags) => (await import('./decode.js')).decode(file, flags));
  addDecodeFlags(decode);
}
