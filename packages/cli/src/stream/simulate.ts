import { stopSignals } from '@rxfid/operators/node';
import { resolveScene } from '@rxfid/service/node';
import { createSimulator, QUIRKS, type Quirks } from '@rxfid/simulator';
import { servePty, serveTcp } from '@rxfid/simulator/node';
import { UsageError } from '../failure.js';
import { plainText } from '../plain-text.js';
import { writeOutput } from './stdout.js';

export interface SimulateFlags {
  readonly pty?: true;
  readonly tcp?: number;
  readonly host?: string;
  readonly link?: string;
  readonly scene?: string;
  readonly seed?: number;
  readonly quirk?: readonly string[];
  readonly paced: boolean;
}

export async function simulate(flags: SimulateFlags): Promise<void> {
  const { pty, tcp: port, host, link, seed, paced } = flags;
  if (!pty && port === undefined) throw new UsageError('Say where to serve: --pty or --tcp PORT.');
  const quirks = Object.fromEntries((flags.quirk ?? []).map(parseQuirk)) as Partial<Quirks>;
  const simulator = createSimulator({ scene: await resolveScene(flags.scene), seed, paced, quirks });

  // Listening starts before the address is out, so that a signal sent in answer to it is not missed.
  const stopped = new Promise((resolve) => stopSignals().subscribe(resolve));
  const server = await (pty ? servePty(simulator, { link }) : serveTcp(simulator, { port, host }));
  await writeOutput(`${server.address}\n`);
  if (process.stderr.isTTY) {
    process.stderr.write(`Ctrl-C stops it. In another terminal: rxfid scan ${plainText(server.address)}\n`);
  }

  await stopped;
  await server.close();
  // A simulator keeps streaming when its host goes away, and its timer would keep the process alive.
  process.exit();
}

function parseQuirk(text: string): [name: string, value: string] {
  const [name = '', value = ''] = text.split('=');
  if (!Object.hasOwn(QUIRKS, name)) {
    throw new UsageError(`--quirk has no "${name}". The names are ${Object.keys(QUIRKS).join(', ')}.`);
  }
  const values: readonly string[] = QUIRKS[name as keyof Quirks];
  if (!values.includes(value)) throw new UsageError(`--quirk ${name} is one of: ${values.join(', ')}.`);
  return [name, value];
}
