// What lets every example run with or without a reader, and with or without a terminal.
import { keypress } from 'rxfid/operators/node';
import { createSimulator, type Scene } from 'rxfid/simulator';
import type { Transport } from 'rxfid/transport';
import { serial, tcp } from 'rxfid/transport/node';
import { merge, timer, type Observable } from 'rxjs';

/** The reader at a serial path or at `tcp://host:port`. With no port, or `sim`, a simulated one among a scene's tags. */
export function portOrSimulator(port: string | undefined, scene: Scene): Transport {
  if (port === undefined || port === 'sim') return createSimulator({ scene, paced: true });
  if (!port.startsWith('tcp://')) return serial(port);
  const address = new URL(port);
  return tcp({ host: address.hostname, port: Number(address.port) });
}

/** A key, Ctrl-C or SIGTERM. With no terminal there is nobody to press a key, so the time stands in for one. */
export function keyOrTimeout(timeoutMs: number): Observable<unknown> {
  if (!process.stdin.isTTY) return merge(keypress(), timer(timeoutMs));
  console.error('Press any key to stop.');
  return keypress();
}
