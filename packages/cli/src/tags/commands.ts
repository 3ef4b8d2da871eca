import { Option, type Command } from 'commander';
import { portArgument, wholeNumber } from '../arguments.js';
import type { EncodeFlags, KillFlags, LockFlags, ReadFlags, WriteFlags } from './flags.js';

// Passwords have no parser here, because commander quotes a value that a parser refuses.

const wordAddress = wholeNumber(0, 0xffffff);
const antenna = [
  '--antenna <1-4>',
  'the antenna (default: those that the reader uses)',
  wholeNumber(1, 4),
] as const;
const password = ['--password <hex>', 'the access password (default: $RXFID_PASSWORD)'] as const;
const blockWrite = ['--block-write', 'try BlockWrite first, which is quicker on chips that have it'] as const;
const dryRun = ['--dry-run', 'find the tag and say what would be done, but change nothing'] as const;
const yes = ['--yes', 'do not ask before what cannot be undone'] as const;

const bank = (): Option =>
  new Option('--bank <bank>', 'the memory bank').choices(['reserved', 'epc', 'tid', 'user']);
const addAreas = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(','),
];
const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export function addTagCommands(program: Command): void {
  onOneTag(program, 'read', "read one tag's memory", "Read one tag's memory.")
    .addOption(bank().makeOptionMandatory())
    .option('--address <word>', 'the first word', wordAddress, 0)
    .requiredOption('--words <count>', 'how many 16-bit words', wholeNumber(1, 65_536))
    .option(...password)
    .addHelpText('after', examples('rxfid read sim --tag 3034257BF468D480000007E2 --bank user --words 5'))
    .action(async (port: string, flags: ReadFlags) => (await import('./read.js')).read(port, flags));

  onOneTag(
    program,
    'write',
    "write one tag's EPC, memory or passwords",
    "Write one tag's EPC, memory or passwords, and read them back.",
  )
    .option('--epc <epc>', 'the new EPC, as hex or a tag URI')
    .addOption(bank())
    .option('--address <word>', 'the first word to write', wordAddress)
    .option('--data <hex>', 'the words to write')
    .option('--set-password [hex]', 'a new access password (with no value: $RXFID_NEW_PASSWORD)')
    .option('--set-kill-password [hex]', 'a new kill password (with no value: $RXFID_KILL_PASSWORD)')
    .option(...password)
    .option(...blockWrite)
    .option(...dryRun)
    .addHelpText(
      'after',
      examples(
        'rxfid write sim --tag 3074257BF7194E4000001A85 --epc urn:epc:tag:sgtin-96:3.0614141.812345.1',
        'rxfid write sim --tag 3034257BF468D480000007E2 --bank user --address 8 --data CAFEF00D',
      ),
    )
    .action(async (port: string, flags: WriteFlags) => (await import('./write.js')).write(port, flags));

  onOneTag(program, 'lock', 'lock or unlock areas of one tag', 'Lock or unlock areas of one tag.')
    .option('--lock <areas>', 'any of epc,tid,user,access-password,kill-password', addAreas)
    .option('--unlock <areas>', 'the same names', addAreas)
    .option('--permanent', 'make the change for good')
    .option(...password)
    .option(...yes)
    .option(...dryRun)
    .addHelpText(
      'after',
      examples(
        'rxfid lock /dev/ttyACM0 --tag 3074257BF7194E4000001A85 --lock epc,access-password --password 1234ABCD',
      ),
    )
    .action(async (port: string, flags: LockFlags) => (await import('./lock.js')).lock(port, flags));

  onOneTag(program, 'kill', 'silence one tag for ever', 'Silence one tag for ever.')
    .option('--kill-password <hex>', 'the kill password (default: $RXFID_KILL_PASSWORD)')
    .option(...yes)
    .option(...dryRun)
    .addHelpText(
      'after',
      examples('rxfid kill sim --tag 3074257BF7194E4000001A85 --kill-password 1234ABCD --dry-run'),
    )
    .action(async (port: string, flags: KillFlags) => (await import('./kill.js')).kill(port, flags));

  program
    .command('encode')
    .summary('write many tags from a CSV file')
    .description('Give each tag that is presented the next row of a CSV file. Run it again to resume.')
    .addArgument(portArgument())
    .argument('<jobs.csv>', 'has the column epc, and any of user, password, kill password and lock')
    .option('--journal <file>', 'where progress is kept (default: <jobs.csv>.journal)')
    .option('--nearest <dB>', 'by how much the tag must beat every other', wholeNumber(1, 30), 6)
    .option('--min-rssi <dB>', 'leave weaker tags alone', wholeNumber(0, 33), 15)
    .option(...antenna)
    .option('--allow-no-serial', 'also encode chips whose TID declares no serial')
    .option(
      '--release <row>',
      'give an unfinished row to another tag; destroy the first',
      wholeNumber(1, 2 ** 31),
    )
    .option(...blockWrite)
    .option('--dry-run', 'check the file and the journal, and list the rows that are left')
    .addHelpText('after', examples('rxfid encode /dev/ttyACM0 jobs.csv'))
    .action(async (port: string, path: string, flags: EncodeFlags) =>
      (await import('./encode/encode.js')).encode(port, path, flags),
    );
}

function onOneTag(program: Command, name: string, summary: string, description: string): Command {
  return program
    .command(name)
    .summary(summary)
    .description(description)
    .addArgument(portArgument())
    .option('--tag <epc>', 'the tag, by its whole EPC as hex or a tag URI')
    .option('--tid <hex>', 'the tag, by its TID; picks one of several with the same EPC')
    .addOption(
      new Option('--nearest <dB>', 'the tag that is stronger than every other by this much')
        .argParser(wholeNumber(1, 30))
        .conflicts(['tag', 'tid']),
    )
    .option(...antenna)
    .addOption(
      new Option('--format <format>', 'how to print the result').choices(['text', 'ndjson']).default('text'),
    );
}
