import type { Guard } from '@rxfid/codec';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { durationMs, portArgument } from '../arguments.js';
import { GUARD_RISKS } from './guard-risks.js';

function allowOption(guards: readonly Guard[]): Option {
  const add = (text: string, earlier: Guard[] = []): Guard[] => [
    ...earlier,
    ...text.split(',').map((name) => {
      const guard = guards.find((known) => known === name.trim().toLowerCase());
      if (guard === undefined) throw new InvalidArgumentError(`The guards are ${guards.join(', ')}.`);
      return guard;
    }),
  ];
  return new Option('--allow <guard>', `lift a guard, and may be repeated: ${guards.join(', ')}`).argParser(add);
}

export function addSetupCommands(program: Command): void {
  program
    .command('send')
    .description('Send raw commands, and print the replies')
    .addArgument(portArgument())
    .argument('<command...>')
    .addOption(allowOption(Object.keys(GUARD_RISKS) as Guard[]))
    .option('--duration <time>', 'stop', durationMs)
    .action(async (port: string, commands: string[], options: { allow?: Guard[] }) => {
      const { withReader } = await import('../port.js');
      await withReader(port, {}, async (reader) => {
        for (const command of commands) console.log((await reader.send(command, options)).join('\n'));
      });
    });
}
