import { expect, it } from 'vitest';
import { EPC, OTHER_EPC, seen, withTags } from '../host.fixture.js';
import { createSimulator, createVirtualTime, scenes, type Scene } from '../index.js';

async function positions(scene: Scene, timesMs: number[], index = 0) {
  const time = createVirtualTime(5000);
  const tag = createSimulator({ scene, scheduler: time }).tags[index]!;
  const found = [];
  for (const timeMs of timesMs) {
    await time.advance(5000 + timeMs - time.now());
    found.push(tag.position && `${tag.position.antenna}@${tag.position.rssi}`);
  }
  return found;
}

it('lets a tag arrive, jump, glide, depart and do it all again', async () => {
  const moves = [
    { atMs: 200, antenna: 2 },
    { atMs: 400, rssi: 20, glide: true },
  ];
  const scene = { repeatMs: 1000, tags: [{ epc: EPC, rssi: 10, arriveMs: 100, moves, departMs: 500 }] };
  expect(await positions(scene, [99, 100, 199, 200, 300, 499, 500, 1100])).toEqual([
    undefined,
    '1@10',
    '1@10',
    '2@10',
    '2@15',
    '2@20',
    undefined,
    '1@10',
  ]);
});

it('staggers a crowd', async () => {
  const scene = { crowds: [{ count: 3, staggerMs: 100, departMs: 50 }] };
  expect(await positions(scene, [199, 200, 250], 2)).toEqual([undefined, '1@22', undefined]);
});

it('gives each member of each crowd its own EPC, TID and strength', () => {
  const { tags } = createSimulator({ scene: { crowds: [{ count: 300, rssiSpreadDb: 5 }, { count: 300 }] } });
  const strengths = tags.map((tag) => tag.position!.rssi);
  expect(new Set(tags.map((tag) => tag.epc)).size).toBe(600);
  expect(new Set(tags.map((tag) => tag.memory.tid)).size).toBe(600);
  expect([Math.min(...strengths), Math.max(...strengths)].map(Math.round)).toEqual([17, 27]);
});

it('adds, moves and removes tags', () => {
  const simulator = withTags([{ epc: EPC }]);
  const added = simulator.addTag({ epc: OTHER_EPC, rssi: 12 });
  expect(simulator.tag(OTHER_EPC.toLowerCase())).toBe(added);
  expect(seen(simulator)).toEqual([EPC, OTHER_EPC]);
  added.moveTo({ antenna: 3 });
  expect([added.position, seen(simulator)]).toEqual([{ antenna: 3, rssi: 12 }, [EPC]]);
  simulator.removeTag(simulator.tag(EPC));
  expect([simulator.tags.length, seen(simulator)]).toEqual([1, []]);
});

it('will not guess between twins, or take a malformed tag', () => {
  const simulator = withTags([{ epc: EPC }, { epc: EPC }]);
  expect(() => simulator.tag(EPC)).toThrow(`2 simulated tags have the EPC ${EPC}`);
  expect(() => simulator.addTag({ epc: '123' })).toThrow(/^tag\.epc must be hex/);
});

it('ships a desk whose tags can all be read', () => {
  const simulator = createSimulator({ scheduler: createVirtualTime() });
  expect(seen(simulator)).toEqual(scenes.desk.tags!.map(({ epc }) => epc).sort());
});

it('ships a dock door that pallets cross both ways, for ever', async () => {
  const day = 86_400_000;
  expect(await positions(scenes.dockDoor, [day + 1200, day + 2800, day + 5000])).toEqual([
    '1@26',
    '2@26',
    undefined,
  ]);
  expect(await positions(scenes.dockDoor, [9200, 10_800], 1)).toEqual(['2@26', '1@26']);
});
