import { CommanderError, type Command } from 'commander';
import { createRequire } from 'node:module';
import { examples } from './arguments.js';
import { addCompletion } from './completion.js';
import { addCount } from './count/command.js';
import { EXIT_USAGE, reportFailure } from './failure.js';
import { RxfidCommand } from './rxfid-command.js';
import { addServeCommand } from './serve/command.js';
import { addSetupCommands } from './setup/commands.js';
import { addPorts, addScan, addSimulate } from './stream/commands.js';
import { addDecode } from './stream/decode-command.js';
import { addEpc } from './stream/epc/command.js';
import { addTagCommands } from './tags/commands.js';

// Only what `--help` needs is loaded here. Each command imports its own work when it runs.

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

function createProgram(): Command {
  const program = new RxfidCommand('rxfid')
    .description('Read and write UHF RFID tags with a Thinkify TR100.')
    .version(version)
    .addHelpText('after', examples('rxfid scan sim    Watch the simulator, with no reader needed'));

  program.commandsGroup('Reading tags:');
  addScan(program);
  addCount(program);
  addServeCommand(program);
  addDecode(program);
  program.commandsGroup('One tag at a time:');
  addTagCommands(program);
  program.commandsGroup('The reader:');
  addPorts(program);
  addSetupCommands(program);
  program.commandsGroup('Without a reader:');
  addSimulate(program);
  addEpc(program);
  return program.helpCommand(true);
}

const program = createProgram();
addCompletion(program, createProgram);

// A pipe or a terminal that has gone away is no failure. Commands that stream stop when they see it.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (cause: NodeJS.ErrnoException) => {
  if (cause.code === 'EPIPE' || (cause.code === 'EIO' && process.stdout.isTTY)) return;
  const reason = cause.code === 'ENOSPC' ? 'the disk is full' : cause.message;
  reportFailure(new Error(`Cannot write the output: ${reason}.`, { cause }));
});

process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  else reportFailure(error);
}
