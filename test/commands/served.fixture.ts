import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import { onTestFinished, vi } from 'vitest';

export const EPC = '3074257BF7194E4000001A85';

/** A simulated reader on a local TCP port, after some other program has sent it `before`. */
export async function served({ before = [], ...options } = {}) {
  const sim = createSimulator({ scene: { tags: [{ epc: EPC, user: '11112222' }] }, ...options });
  sim.run(...before);
  const server = await serveTcp(sim, { port: 0 });
  onTestFinished(() => server.close());
  return { sim, port: server.address };
}

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 10 });
