import { Option, type Command } from 'commander';
import { examples, formatOption, wholeNumber } from '../arguments.js';
import { addPort } from '../port-flags.js';
import { addScanFlags, type ScanFlags } from './flags/stream-flags.js';
import type { PortsFlags } from './ports.js';
import type { SimulateFlags } from './simulate.js';

export function addScan(program: Command): void {
  const scan = program
    .command('scan')
    .description('Read tags until a key or a signal. A terminal shows a live table, and a pipe gets NDJSON.')
    .addHelpText(
      'after',
      examples(
        'rxfid scan sim --gs1',
        'rxfid scan /dev/ttyACM0 --read tid --dedupe 1h --duration 10s --output tags.xlsx',
        'rxfid scan /dev/ttyACM0 --passes --pass-interval 30s --output laps.csv',
        'rxfid scan tcp://dock-3:4001 --antennas 1,2 --presence --mqtt mqtt://broker --name dock-3',
      ),
    )
    .action(async (port: string, flags: ScanFlags) => (await import('./scan.js')).scan(port, flags));
  addScanFlags(scan);
  addPort(scan);
}

export function addSimulate(program: Command): void {
  program
    .command('simulate')
    .description('Serve a simulated reader until Ctrl-C or SIGTERM. The first line printed is its address.')
    .addOption(new Option('--pty', 'on a pseudo-terminal, which opens like a serial port').conflicts('tcp'))
    .option('--tcp <port>', 'on a TCP port; 0 picks a free one', wholeNumber(0, 65_535))
    .addOption(
      new Option('--host <address>', 'the address to listen on (default: 127.0.0.1)').conflicts('pty'),
    )
    .addOption(new Option('--link <path>', 'keep a symbolic link to the pseudo-terminal').conflicts('tcp'))
    .option('--scene <file>', 'the tags: a scene file, desk, dock-door, pallet or blanks (default: desk)')
    .option('--seed <n>', "decides slots and noise (default: the scene's)", wholeNumber(0, 2 ** 32 - 1))
    .option('--quirk <name=value...>', 'choose a behaviour that is unknown in real readers')
    .option('--no-paced', 'send bytes at once, not at 115200 baud')
    .addHelpText(
      'after',
      examples('rxfid simulate --tcp 4001', 'rxfid simulate --pty --link /tmp/tr100 --scene dock-door'),
    )
    .action(async (flags: SimulateFlags) => (await import('./simulate.js')).simulate(flags));
}

export function addPorts(program: Command): void {
  program
    .command('ports')
    .description("List this machine's serial ports, without opening any.")
    .addOption(formatOption('table', 'ndjson', 'csv'))
    .addHelpText('after', examples('rxfid ports --format ndjson'))
    .action(async (flags: PortsFlags) => (await import('./ports.js')).ports(flags));
}
