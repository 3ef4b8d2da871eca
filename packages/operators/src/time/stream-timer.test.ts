import type { TagRead } from '@rxfid/codec';
import { firstValueFrom, NEVER, skip, startWith, Subject } from 'rxjs';
import { expect, it } from 'vitest';
import { presence } from '../presence/index.js';
import { read } from '../keyed/streams.fixture.js';

/** Presence on a scheduler whose clock and timers the test moves apart, as a real host does. */
function setUp(departAfterMs: number) {
  const host = { now: 0, delays: [] as number[], fire: () => {} };
  const scheduler = {
    now: () => host.now,
    schedule(work: () => void, delayMs: number) {
      host.delays.push(delayMs);
      host.fire = work;
      return { unsubscribe() {} };
    },
  };
  const reads = new Subject<TagRead>();
  const types: string[] = [];
  reads.pipe(presence({ departAfterMs, scheduler })).subscribe((event) => types.push(event.type));
  reads.next(read('A', 0));
  return { host, reads, types };
}

it('runs on real time by default', async () => {
  const events = NEVER.pipe(startWith(read('A', 1000)), presence({ departAfterMs: 5 }));
  expect(await firstValueFrom(events.pipe(skip(1)))).toMatchObject({ type: 'departed', time: 1005 });
});

it('does not move the timer for each read', () => {
  const { host, reads } = setUp(1000);
  for (host.now = 1; host.now < 900; host.now++) reads.next(read('A', host.now));
  expect(host.delays).toEqual([1000]);
});

it('takes in the reads that piled up during a stall before anything expires', () => {
  const { host, reads, types } = setUp(1000);
  host.now = 5000;
  host.fire();
  for (let time = 100; time <= 5000; time += 100) reads.next(read('A', time));
  host.fire();
  expect(types).toEqual(['arrived']);
});

it('expires tags after a stall in which nothing piled up, however late timers are', () => {
  const { host, types } = setUp(1000);
  for (host.now of [5000, 9000]) host.fire();
  expect(types).toEqual(['arrived', 'departed']);
});

it("survives the host's clock being set back", () => {
  const { host, types } = setUp(1000);
  for (host.now of [-3_600_000, -3_599_000]) host.fire();
  expect(types).toEqual(['arrived', 'departed']);
});

it('never asks for a delay that would overflow a timer', () => {
  expect(setUp(90 * 86_400_000).host.delays).toEqual([2 ** 31 - 1]);
});

it('counts neither a step of the wall clock nor a stall that ends just as the wait does', () => {
  for (const jumpMs of [3_600_000, 3010]) {
    const { host, types } = setUp(3000);
    host.now = jumpMs;
    host.fire();
    expect(types).toEqual(['arrived']);
    host.now += host.delays.at(-1)!;
    host.fire();
    expect(types).toEqual(['arrived', 'departed']);
  }
});
