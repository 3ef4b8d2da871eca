import type { Command } from 'commander';
import { createRequire } from 'node:module';
import { examples } from './arguments.js';
import { RxfidCommand } from './rxfid-command.js';

type Declare = (program: Command) => void;

/** Some commands as `rxfid --help` lists them, and how to load the module that declares their flags. */
type Entry = readonly [summaries: Readonly<Record<string, string>>, load: () => Promise<Declare>];

const GROUPS: Readonly<Record<string, readonly Entry[]>> = {
  'Reading tags:': [
    [{ scan: 'read tags' }, async () => (await import('./stream/commands.js')).addScan],
    [
      { count: 'count tags, or check them against a list' },
      async () => (await import('./count/command.js')).addCount,
    ],
    [
      { serve: 'run readers as a service, with a live page and an API' },
      async () => (await import('./serve/command.js')).addServeCommand,
    ],
    [
      { decode: 'read tags from a log, a capture or a saved scan' },
      async () => (await import('./stream/decode-command.js')).addDecode,
    ],
  ],
  'One tag at a time:': [
    [
      {
        read: "read one tag's memory",
        write: "write one tag's EPC, memory or passwords",
        lock: 'lock or unlock areas of one tag',
        kill: 'silence one tag for ever',
        encode: 'write many tags from a file or a range of serials',
      },
      async () => (await import('./tags/commands.js')).addTagCommands,
    ],
  ],
  'The reader:': [
    [{ ports: 'list serial ports' }, async () => (await import('./stream/commands.js')).addPorts],
    [
      { tune: 'find the least power that reads the right tags' },
      async () => (await import('./setup/tune/command.js')).addTune,
    ],
    [
      {
        config: "show or change the reader's settings",
        doctor: 'examine a reader',
        shell: 'type raw commands',
        send: 'send raw commands',
      },
      async () => (await import('./setup/commands.js')).addSetupCommands,
    ],
  ],
  'Without a reader:': [
    [
      { simulate: 'serve a simulated reader' },
      async () => (await import('./stream/commands.js')).addSimulate,
    ],
    [
      { epc: 'convert between EPC hex and identifiers' },
      async () => (await import('./stream/epc/command.js')).addEpc,
    ],
    [{ completion: 'print a script that completes commands in a shell' }, loadCompletion],
  ],
};

/** What a shell's completion script calls. It is not listed. */
const HIDDEN_COMPLETE = 'complete';

/** The program for one command line. Only the command that it names is declared in full, so that each starts quickly. */
export function programFor(args: readonly string[]): Promise<Command> {
  const named = args.find((argument) => !argument.startsWith('-') && argument !== 'help');
  return createProgram((name) => name === (named === HIDDEN_COMPLETE ? 'completion' : named));
}

async function createProgram(isNeeded: (name: string) => boolean, groups = GROUPS): Promise<Command> {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new RxfidCommand('rxfid')
    .description('Read and write UHF RFID tags with a Thinkify TR100.')
    .version(version)
    .addHelpText('after', examples('rxfid scan sim    Watch the simulator, with no reader needed'));

  for (const [heading, entries] of Object.entries(groups)) {
    program.commandsGroup(heading);
    for (const [summaries, load] of entries) {
      if (Object.keys(summaries).some(isNeeded)) (await load())(program);
      for (const [name, summary] of Object.entries(summaries)) {
        (program.commands.find((command) => command.name() === name) ?? program.command(name)).summary(
          summary,
        );
      }
    }
  }
  return program.helpCommand(true);
}

/** The completion library reads every command but its own, which it adds by itself. */
async function loadCompletion(): Promise<Declare> {
  const { addCompletion } = await import('./completion.js');
  const others = Object.values(GROUPS)
    .flat()
    .filter(([, load]) => load !== loadCompletion);
  return (program) => addCompletion(program, () => createProgram(() => true, { 'Commands:': others }));
}
