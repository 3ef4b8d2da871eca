import { expect, it } from 'vitest';
import { EPC, OTHER_EPC, reply, withTags } from './host.fixture.js';
import { createSimulator, createVirtualTime, scenes, type SimulatorOptions } from './index.js';

async function replyTimeMs(options: SimulatorOptions, setUp: string[], command: string) {
  const time = createVirtualTime();
  const simulator = createSimulator({
    scene: { tags: [{ epc: EPC, userWords: 8 }] },
    scheduler: time,
    ...options,
  });
  simulator.run(...setUp);
  const start = time.now();
  let end = NaN;
  const connection = await simulator.open({ data: () => (end = time.now()), lost() {} });
  connection.write(new TextEncoder().encode(`${command}\r`));
  await time.advance(1000);
  return end - start;
}

it.each(['IQ', 'T41'])('adds the delay of a bridge once to %s', async (command) => {
  const direct = await replyTimeMs({ paced: true }, ['IQ6'], command);
  const bridged = await replyTimeMs({ paced: true, exchangeDelayMs: 16 }, ['IQ6'], command);
  expect(Math.abs(bridged - direct - 16)).toBeLessThanOrEqual(1);
});

it('takes time for each word that is written, and none for words that the tag holds already', async () => {
  const extraMs = async (descriptor: string) =>
    (await replyTimeMs({ wordWriteMs: 5 }, [descriptor], 'T51')) -
    (await replyTimeMs({}, [descriptor], 'T51'));
  expect(await extraMs('XW013300111122223333')).toBe(15);
  expect(await extraMs('XW013300000000000000')).toBe(0);
});

it.each([
  [20, 190, 200],
  [6, 70, 130],
  [0, 0, 15],
])('captures a tag that is %i dB stronger in %i to %i of 200 collisions', (marginDb, least, most) => {
  const tags = [
    { epc: EPC, rssi: 8 + marginDb },
    { epc: OTHER_EPC, rssi: 8 },
  ];
  const lines = reply(withTags(tags, { quirks: { slotCollision: 'capture' } }), 'IQ0', 'T3C8');
  const reads = lines.filter((line) => line.startsWith('TAG='));
  expect(reads.length).toBeGreaterThanOrEqual(least);
  expect(reads.length).toBeLessThanOrEqual(most);
  expect(reads.filter((line) => line.includes(OTHER_EPC))).toEqual([]);
});

it('reads each tag of the pallet once in an outer loop of T, with or without capture', () => {
  for (const slotCollision of ['garbled', 'capture'] as const) {
    const scene = {
      ...scenes.pallet,
      missRate: 0,
      crowds: scenes.pallet.crowds?.map((crowd) => ({ ...crowd, missRate: 0 })),
    };
    const reads = reply(createSimulator({ scene, quirks: { slotCollision } }), 'IO1', 'T').filter((line) =>
      line.startsWith('TAG='),
    );
    expect([reads.length, new Set(reads).size]).toEqual([241, 241]);
  }
});
