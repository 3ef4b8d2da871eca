import { Option, type Command } from 'commander';
import { examples, formatOption, listOf, wholeNumber } from '../arguments.js';
import { addPort } from '../port-flags.js';
import { requireOneOf } from '../rxfid-command.js';
import { addEncodeCommand } from './encode/command.js';
import type { KillFlags, LockFlags, ReadFlags, WriteFlags } from './flags.js';

// Passwords have no parser here, because commander quotes a value that a parser refuses.

const wordAddress = wholeNumber(0, 0xffffff);
const wordCount = wholeNumber(1, 65_536);
const areas = listOf((name) => name);
const password = ['--password <hex>', 'the access password (default: $RXFID_PASSWORD)'] as const;
const dryRun = ['--dry-run', 'find the tag and say what would be done'] as const;
const yes = ['--yes', 'do not ask before what cannot be undone'] as const;

const bank = (description: string): Option =>
  new Option('--bank <bank>', description).choices(['reserved', 'epc', 'tid', 'user']);

export function addTagCommands(program: Command): void {
  addRead(program);
  addWrite(program);
  addLock(program);
  addKill(program);
  addEncodeCommand(program);
}

function addRead(program: Command): void {
  const command = onOneTag(program, 'read', "read one tag's memory")
    .description(
      "Read one tag's memory. With no --bank, show its chip, its sizes and all of its memory but the passwords.",
    )
    .addOption(bank('print this bank alone, as hex'))
    .option('--address <word>', 'the first word (default: 0)', wordAddress)
    .option('--words <count>', 'how many 16-bit words (default: up to the end)', wordCount)
    .option(...password)
    .addOption(formatOption('text', 'ndjson'));
  addPort(command)
    .addHelpText(
      'after',
      examples(
        'rxfid read sim --tag 3034257BF468D480000007E2',
        'rxfid read sim --tag 3034257BF468D480000007E2 --bank user --words 5',
      ),
    )
    .action(async (port: string, flags: ReadFlags) => (await import('./read.js')).read(port, flags));
}

function addWrite(program: Command): void {
  const command = onOneTag(program, 'write', "write one tag's EPC, memory or passwords")
    .description("Write one tag's EPC, memory or passwords, and read them back.")
    .optionsGroup('What to write:')
    .option('--epc <epc>', 'the new EPC: hex, a tag URI, or text:<text>')
    .option('--data <hex>', 'words of memory')
    .addOption(new Option('--text <text>', 'text, in place of the text that is there').conflicts('data'))
    .addOption(bank('for --data or --text; user if not given'))
    .option('--address <word>', 'their first word (default: 0)', wordAddress)
    .option('--set-password [hex]', 'a new access password (with no value: $RXFID_NEW_PASSWORD)')
    .option('--set-kill-password [hex]', 'a new kill password (with no value: $RXFID_KILL_PASSWORD)')
    .optionsGroup('Options:')
    .option(...password)
    .option('--block-write', 'try BlockWrite, which is quicker on some chips')
    .option(...dryRun)
    .addOption(formatOption('text', 'ndjson'));
  requireOneOf(command, '--epc', '--data', '--text', '--set-password', '--set-kill-password');
  addPort(command)
    .addHelpText(
      'after',
      examples(
        'rxfid write sim --tag 3074257BF7194E4000001A85 --epc urn:epc:tag:sgtin-96:3.0614141.812345.1',
        'rxfid write sim --tag 3074257BF7194E4000001A85 --epc text:Box-0042',
        'rxfid write sim --tag 3034257BF468D480000007E2 --text "Lot 17"',
        'rxfid write sim --tag 3034257BF468D480000007E2 --address 8 --data CAFEF00D',
      ),
    )
    .action(async (port: string, flags: WriteFlags) => (await import('./write.js')).write(port, flags));
}

function addLock(program: Command): void {
  const permanent = new Option(
    '--permanent',
    'make the change for good; a lock then needs no password if the tag has none',
  );
  const command = onOneTag(program, 'lock', 'lock or unlock areas of one tag')
    .description('Lock or unlock areas of one tag.')
    .option('--lock <areas>', 'any of epc, tid, user, access-password, kill-password', areas)
    .option('--unlock <areas>', 'the same names', areas)
    .addOption(process.env.RXFID_PASSWORD ? permanent : permanent.implies({ password: '00000000' }))
    .option(...password)
    .option(...yes)
    .option(...dryRun)
    .addOption(formatOption('text', 'ndjson'));
  requireOneOf(command, '--lock', '--unlock');
  requireFlagOrVariable(command, '--password', 'RXFID_PASSWORD');
  addPort(command)
    .addHelpText(
      'after',
      examples(
        'rxfid lock /dev/ttyACM0 --tag 3074257BF7194E4000001A85 --lock epc,access-password --password 1234ABCD',
      ),
    )
    .action(async (port: string, flags: LockFlags) => (await import('./lock.js')).lock(port, flags));
}

function addKill(program: Command): void {
  const command = onOneTag(program, 'kill', 'silence one tag for ever')
    .description('Silence one tag for ever.')
    .option('--kill-password <hex>', 'the kill password (default: $RXFID_KILL_PASSWORD)')
    .option(...yes)
    .option(...dryRun)
    .addOption(formatOption('text', 'ndjson'));
  requireFlagOrVariable(command, '--kill-password', 'RXFID_KILL_PASSWORD');
  addPort(command)
    .addHelpText(
      'after',
      examples('rxfid kill sim --tag 3074257BF7194E4000001A85 --kill-password 1234ABCD --dry-run'),
    )
    .action(async (port: string, flags: KillFlags) => (await import('./kill.js')).kill(port, flags));
}

function onOneTag(program: Command, name: string, summary: string): Command {
  const command = program
    .command(name)
    .summary(summary)
    .optionsGroup('Which tag:')
    .option('--tag <epc>', 'by its whole EPC, as hex or a tag URI')
    .option('--tid <hex>', 'by its TID, which tells twins apart')
    .addOption(
      new Option('--nearest <dB>', 'the one that beats every other by this much')
        .argParser(wholeNumber(1, 30))
        .conflicts(['tag', 'tid']),
    )
    .option('--antenna <1-4>', 'where to look (default: the antennas in use)', wholeNumber(1, 4))
    .optionsGroup('Options:');
  return requireOneOf(command, '--tag', '--tid', '--nearest');
}

function requireFlagOrVariable(command: Command, flag: string, variable: string): void {
  if (!process.env[variable]) requireOneOf(command, flag, variable);
}
