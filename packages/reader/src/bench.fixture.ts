import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { lastValueFrom, toArray } from 'rxjs';
import { expect } from 'vitest';
import { connect } from './connect.js';

export const APPLE = '3074257BF7194E4000001A85';
export const PEAR = '3074257BF7194E4000001A86';
export const BADGE = 'BAD100000000000000000000';

export const THREE_TAGS = { tags: [{ epc: APPLE, user: '11112222' }, { epc: PEAR }, { epc: BADGE }] };

/** Runs a test against a simulated reader on virtual time, and checks that closing leaves nothing behind. */
export async function onBench({ before, options, ...simulated }, test) {
  const time = createVirtualTime(1_797_740_000_000);
  const sim = createSimulator({ scene: THREE_TAGS, paced: true, ...simulated, scheduler: time });
  before?.(sim, time);
  const body = async () => {
    const reader = await connect(sim, { scheduler: time, reconnect: { random: () => 0.5 }, ...options });
    try {
      return await test({ reader, sim, time });
    } finally {
      await reader.close();
    }
  };
  const result = await time.run(body(), 3_600_000);
  expect(sim.connected).toBe(false);
  await time.advance(10_000);
  expect(time.pendingTimers).toBe(0);
  return result;
}

export const eventsOf = (run) => lastValueFrom(run.events.pipe(toArray()));
export const ofType = (events, type) => events.filter((event) => event.type === type);
export const epcsIn = (events) => [...new Set(ofType(events, 'read').map(({ epc }) => epc))].sort();
export const summaryOf = (events) => events.at(-1).summary;
export const failure = (code, message = /./) => ({ code, message: expect.stringMatching(message) });

/** Makes the simulator a reader that no switch describes, by changing the text on its way in or out. */
export function rewire(sim, { sent = (text) => text, received = (text) => text }) {
  const open = sim.open;
  const changed = (bytes, change) => Buffer.from(change(Buffer.from(bytes).toString('latin1')), 'latin1');
  sim.open = async (host) => {
    const connection = await open({
      data: (bytes) => host.data(changed(bytes, received)),
      lost: (error) => host.lost(error),
    });
    return { write: (bytes) => connection.write(changed(bytes, sent)), close: () => connection.close() };
  };
  return sim;
}
