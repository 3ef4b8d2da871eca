import type { Guard } from '@rxfid/codec';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { durationMs, portArgument } from '../arguments.js';
import type { ConfigOptions } from './config/config.js';
import type { ConsoleOptions } from './console/operator.js';
import type { DoctorOptions } from './doctor/doctor.js';
import { GUARD_RISKS } from './guard-risks.js';

const GUARDS = Object.keys(GUARD_RISKS) as Guard[];
const GUARD_HELP = `
Guards. A command that does one of these is refused without --allow:
${GUARDS.map((guard) => `  ${guard.padEnd(13)}${GUARD_RISKS[guard]}`).join('\n')}`;

function allowOption(guards: readonly Guard[], description: string): Option {
  const named = (name: string): Guard => {
    const guard = guards.find((known) => known === name.trim().toLowerCase());
    if (guard === undefined) throw new InvalidArgumentError(`Choose from ${guards.join(', ')}.`);
    return guard;
  };
  return new Option('--allow <guard>', description).argParser((text: string, earlier: Guard[] = []) => [
    ...earlier,
    ...text.split(',').map(named),
  ]);
}

function formatOption(description: string): Option {
  return new Option('--format <format>', description).choices(['text', 'json']).default('text');
}

function addConsoleCommand(program: Command, name: string, summary: string, description: string): Command {
  return program
    .command(name)
    .summary(summary)
    .description(description)
    .addArgument(portArgument())
    .addOption(allowOption(GUARDS, 'lift a guard; repeat it, or use commas, for several'))
    .option('--duration <time>', 'stop each inventory after this long, such as 2s', durationMs)
    .addHelpText('after', GUARD_HELP);
}

export function addSetupCommands(program: Command): void {
  program
    .command('config')
    .summary("show or change the reader's settings")
    .description("Show the reader's settings, apply a profile, or keep them through power-off.")
    .addArgument(portArgument())
    .addOption(formatOption('json gives a file that --apply takes'))
    .option('--apply <file>', 'apply the profile in this JSON file')
    .option('--persist', 'replace the start-up macro with the profile, or else with the current settings')
    .addOption(allowOption(['attenuation'], 'give "attenuation" to take a value below 8'))
    .addHelpText(
      'after',
      `
Examples:
  rxfid config sim --format json > dock.json
  rxfid config /dev/ttyACM0 --apply dock.json --persist`,
    )
    .action(async (port: string, options: ConfigOptions) => {
      const { config } = await import('./config/config.js');
      await config(port, options);
    });

  addConsoleCommand(
    program,
    'shell',
    'type raw commands',
    'Type raw commands, with history, completion and help.',
  )
    .addHelpText(
      'after',
      `
Commands can also be piped in, one a line. The first failure then ends the shell.
History is kept without passwords. RXFID_HISTORY names its file, and an empty value turns that off.

Examples:
  rxfid shell sim
  rxfid shell /dev/ttyACM0 --duration 2s < commands.txt`,
    )
    .action(async (port: string, options: ConsoleOptions) => {
      const { shell } = await import('./console/shell.js');
      await shell(port, options);
    });

  addConsoleCommand(program, 'send', 'send raw commands', 'Send raw commands, and print the replies.')
    .argument('<command...>', 'all are checked before the first is sent, and a failure ends the list')
    .addHelpText(
      'after',
      `
Examples:
  rxfid send sim IQ4 T41
  rxfid send sim NMW RA12 P222 END    Store a start-up macro`,
    )
    .action(async (port: string, commands: string[], options: ConsoleOptions) => {
      const { send } = await import('./console/send.js');
      await send(port, commands, options);
    });

  program
    .command('doctor')
    .summary('examine a reader')
    .description('Find out how a reader behaves where its manual is silent, and what may hide tags.')
    .addArgument(portArgument())
    .addOption(formatOption("json gives the findings as the simulator's quirks"))
    .option('--record <file>', 'where to save the exchange (default: rxfid-doctor-<time>.ndjson)')
    .addHelpText(
      'after',
      `
Put a few tags in front of the antenna first. No tag is changed, and settings are put back. A write, lock
or kill descriptor that is found armed is switched off, and stays off.

Example:
  rxfid doctor /dev/ttyACM0`,
    )
    .action(async (port: string, options: DoctorOptions) => {
      const { doctor } = await import('./doctor/doctor.js');
      await doctor(port, options);
    });
}
