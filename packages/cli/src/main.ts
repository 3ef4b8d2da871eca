import { CommanderError } from 'commander';
import { EXIT_USAGE, reportFailure } from './failure.js';
import { programFor } from './program.js';

// Only what `--help` needs is loaded here. Each command imports its own work when it runs.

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
  const program = await programFor(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  else reportFailure(error);
}
