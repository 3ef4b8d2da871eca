import { Argument, type Command } from 'commander';
import { examples } from './arguments.js';

const SHELLS = ['bash', 'zsh', 'fish', 'powershell'];
const SIMULATED_PORTS = ['sim', 'sim:dock-door', 'sim:pallet'];

/**
 * Adds `completion`, which prints a shell's script, and the hidden `complete`, which that script calls. The library adds
 * commands to the program that it reads, so it gets a copy from `createProgram`, and is loaded only then.
 */
export function addCompletion(program: Command, createProgram: () => Command): void {
  async function completer(): Promise<import('@bomb.sh/tab').RootCommand> {
    const { default: tab } = await import('@bomb.sh/tab/commander');
    const root = tab(createProgram(), { completionCommandName: 'completion' });
    for (const command of root.commands.values()) {
      const port = command.arguments.get('port');
      if (port) port.handler = (offer) => SIMULATED_PORTS.forEach((name) => offer(name, 'the simulator'));
    }
    return root;
  }

  program
    .command('completion')
    .summary('print a script that completes commands in a shell')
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
    .action(async (shell: string) => (await completer()).setup('rxfid', 'rxfid', shell));

  program
    .command('complete', { hidden: true })
    .argument('[word...]')
    .action(async (words: string[]) => (await completer()).parse(words));
}
