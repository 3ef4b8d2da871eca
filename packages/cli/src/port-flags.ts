import type { Command } from 'commander';
import { durationMs, portArgument, wholeNumber } from './arguments.js';

/** The flags of every command that takes a `<port>`. */
export interface PortFlags {
  readonly baud?: number;
  /** In milliseconds. */
  readonly readyTimeout?: number;
  readonly wait?: true;
}

/** Declares `<port>` and its flags. Call it after the command's own flags, so that these come last in its help. */
export function addPort(command: Command): Command {
  command.addArgument(portArgument());
  return addPortFlags(command);
}

/** The flags alone, for a command that declares its arguments by itself. */
export function addPortFlags(command: Command): Command {
  return command
    .optionsGroup('Connecting:')
    .option('--baud <rate>', 'the speed of a serial port (default: 115200)', wholeNumber(50, 4_000_000))
    .option('--ready-timeout <time>', 'how long the reader may need after its port opens', durationMs)
    .option('--wait', 'keep trying if the reader is away at the start')
    .optionsGroup('Options:');
}
