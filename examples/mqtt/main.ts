// Starts one tracker and two publishers as separate processes, as they would run on three hosts, for a few seconds.
// Arguments: [broker URL] [port] [port]. With no URL, or `own`, it brings a broker of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { keypress } from 'rxfid/operators/node';
import { startBroker } from './broker.js';

interface Program {
  /** Resolves at its first output, or if it ends with none. */
  readonly ready: Promise<unknown>;
  readonly done: Promise<unknown>;
  stop(): void;
}

const [given = 'own', receivingPort = 'sim', shippingPort = 'sim'] = process.argv.slice(2);
const broker = given === 'own' ? await startBroker() : undefined;
const url = broker?.url ?? given;

// The tracker prints a line once it has subscribed. Reads published before that would pass it by.
const tracker = start('track.ts', url);
await tracker.ready;

const publishers = [
  start('publish.ts', url, 'receiving', receivingPort),
  start('publish.ts', url, 'shipping', shippingPort),
];
const keys = keypress().subscribe(() => publishers.forEach((publisher) => publisher.stop()));
await Promise.all(publishers.map((publisher) => publisher.done));
keys.unsubscribe();

tracker.stop();
await tracker.done;
broker?.close();

function start(file: string, ...args: string[]): Program {
  const path = fileURLToPath(new URL(file, import.meta.url));
  const child = spawn(process.execPath, [...process.execArgv, path, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  child.stdout.pipe(process.stdout);
  child.on('exit', (code) => (process.exitCode ||= code ?? 0));
  const done = once(child, 'close');
  return { ready: Promise.race([once(child.stdout, 'data'), done]), done, stop: () => child.kill() };
}
