import type { RootCommand } from '@bomb.sh/tab';
import tab from '@bomb.sh/tab/commander';
import { Argument, type Command } from 'commander';
import { examples } from './arguments.js';

const SHELLS = ['bash', 'zsh', 'fish', 'powershell'];

/**
 * Adds `completion`, which prints a shell's script, and the hidden `complete`, which that script calls. The library adds
 * commands to the program that it reads, so it gets a copy from `createProgram`.
 */
export function addCompletion(program: Command, createProgram: () => Promise<Command>): void {
  async function completer(): Promise<RootCommand> {
    const root = tab(await createProgram(), { completionCommandName: 'completion' });
    // The library always forbids file names. With its directive held at 0, a shell offers them when nothing else fits.
    return Object.defineProperty(root, 'directive', { get: () => 0, set: () => undefined });
  }

  program
    .command('completion')
    .description(
      "Print a script that completes rxfid's commands and flags. Load it from your shell's start-up file.",
    )
    .addArgument(new Argument('<shell>', 'the shell').choices(SHELLS))
    .addHelpText(
      'after',
      examples(
        'source <(rxfid completion bash)',
        'rxfid completion powershell | Out-String | Invoke-Expression',
      ),
    )
    .action(async (shell: string) => {
      (await completer()).setup('rxfid', 'rxfid', shell);
      if (shell === 'bash') process.stdout.write('compopt -o default rxfid\n');
    });

  program
    .command('complete', { hidden: true })
    .argument('[word...]')
    .action(async (words: string[]) => (await completer()).parse(words));
}
