import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import { onTestFinished, vi } from 'vitest';
import { ndjson } from './rxfid.fixture.js';

export const SGTIN = '3074257BF7194E4000001A85';
export const PLAIN = 'E2003411B801010861355058';

export const TWO_TAGS = {
  tags: [
    { epc: SGTIN, rssi: 28, tid: 'E2801160200074CF085409A1', user: '1111222233334444' },
    { epc: PLAIN, rssi: 10, tid: 'E2003411' },
  ],
};

export const until = (check) => vi.waitFor(check, { timeout: 45_000, interval: 20 });

export const eventsOf = (stdout, ...types) => ndjson(stdout).filter(({ type }) => types.includes(type));

/** A simulator that lasts as long as the test, and its address. */
export async function served(options = {}, serve = serveTcp) {
  const simulator = createSimulator({ scene: TWO_TAGS, ...options });
  const server = await serve(simulator);
  onTestFinished(async () => {
    await server.close();
    simulator.powerCycle();
  });
  return { simulator, server, port: server.address };
}
