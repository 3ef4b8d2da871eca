import { GUARD_NAMES, riskOf } from '@rxfid/codec/guards';
import type { Command } from 'commander';
import { durationMs, examples, formatOption, repeated } from '../arguments.js';
import { addPort } from '../port-flags.js';
import { allowOption } from './allow-option.js';
import type { ConfigOptions } from './config/config.js';
import type { ConsoleOptions } from './console/step-runner.js';
import type { DoctorOptions } from './doctor/doctor.js';

const GUARD_HELP = `
Guards. A command that does one of these is refused without --allow:
${GUARD_NAMES.map((guard) => `  ${guard.padEnd(13)}${riskOf(guard)}`).join('\n')}`;

/** Adds `config`, `doctor`, `shell` and `send`. */
export function addSetupCommands(program: Command): void {
  addConfig(program);
  addDoctor(program);
  addShell(program);
  addSend(program);
}

function addConfig(program: Command): void {
  const config = program
    .command('config')
    .description("Show the reader's settings, change them, or keep them through power-off.")
    .option('--set <name=value>', 'change one setting; may be repeated', repeated)
    .option('--apply <file>', 'apply the profile in this JSON file')
    .option(
      '--persist',
      'replace the start-up macro with what is set or applied, or else with the current settings',
    )
    .addOption(formatOption('text', 'json'))
    .addOption(allowOption(['attenuation'], 'give "attenuation" to take a value below 8'));
  addPort(config)
    .addHelpText(
      'after',
      examples(
        'rxfid config sim --set attenuation=12 --set airProtocol=normal',
        'rxfid config sim --format json > dock.json',
        'rxfid config /dev/ttyACM0 --apply dock.json --persist',
      ),
    )
    .action(async (port: string, options: ConfigOptions) =>
      (await import('./config/config.js')).config(port, options),
    );
}

function addConsoleCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .addOption(allowOption(GUARD_NAMES, 'lift a guard; repeat it, or use commas, for several'))
    .option('--duration <time>', 'stop each inventory after this long, such as 2s', durationMs);
  return addPort(command).addHelpText('after', GUARD_HELP);
}

function addShell(program: Command): void {
  addConsoleCommand(program, 'shell', 'Type raw commands, with history, completion and help.')
    .addHelpText(
      'after',
      '\nCommands can also be piped in, one a line. The first failure then ends the shell. History is kept without ' +
        'passwords. RXFID_HISTORY names its file, and an empty value turns that off.',
    )
    .addHelpText(
      'after',
      examples('rxfid shell sim', 'rxfid shell /dev/ttyACM0 --duration 2s < commands.txt'),
    )
    .action(async (port: string, options: ConsoleOptions) =>
      (await import('./console/shell.js')).shell(port, options),
    );
}

function addSend(program: Command): void {
  addConsoleCommand(program, 'send', 'Send raw commands, and print the replies.')
    .argument('<command...>', 'all are checked before the first is sent, and a failure ends the list')
    .addHelpText(
      'after',
      examples('rxfid send sim IQ4 T41', 'rxfid send sim NMW RA12 P222 END    Store a start-up macro'),
    )
    .action(async (port: string, commands: string[], options: ConsoleOptions) =>
      (await import('./console/send.js')).send(port, commands, options),
    );
}

function addDoctor(program: Command): void {
  const doctor = program
    .command('doctor')
    .description('Find out how a reader behaves where its manual is silent, and what may hide tags.')
    .addOption(formatOption('text', 'json'))
    .option('--record <file>', 'where to save the exchange (default: rxfid-doctor-<time>.ndjson)');
  addPort(doctor)
    .addHelpText(
      'after',
      '\nPut a few tags in front of the antenna first. No tag is changed, and settings are put back. A write, lock or ' +
        'kill descriptor that is found armed is switched off, and stays off.',
    )
    .addHelpText('after', examples('rxfid doctor /dev/ttyACM0'))
    .action(async (port: string, options: DoctorOptions) =>
      (await import('./doctor/doctor.js')).doctor(port, options),
    );
}
