import type { Command } from 'commander';
import { examples } from '../arguments.js';
import type { ServeFlags } from './flags.js';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('Run a site: store, deliver and show its events')
    .argument('[site.json]', 'the readers and outputs of the site')
    .option('--demo', 'run a simulated site, with no file')
    .option(
      '--listen <address>',
      'where to serve the live page and the API (default: as in the file, or 127.0.0.1:8080)',
    )
    .option('--check', "check the file's keys and values, and start nothing")
    .addHelpText('after', examples('rxfid serve --demo', 'rxfid serve site.json'))
    .action(async (path: string | undefined, flags: ServeFlags) => {
      const { serve } = await import('./serve.js');
      await serve(path, flags);
    });
}
