import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { createVirtualTime, type VirtualTime } from './virtual-time.js';

const sleep = (time: VirtualTime, ms: number) => new Promise<void>((resolve) => time.schedule(resolve, ms));

afterEach(() => vi.unstubAllGlobals());

it('runs the timers that were not cancelled, by time and then in order', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(20), fc.boolean()), { size: 'large' }),
    async (plans) => {
      const time = createVirtualTime();
      const ran: number[][] = [];
      const timers = plans.map(([ms], index) => time.schedule(() => ran.push([time.now(), index]), ms));
      timers.filter((_, index) => plans[index]![1]).forEach((timer) => timer.unsubscribe());
      const kept = plans.flatMap(([ms, cancelled], index) => (cancelled ? [] : [[ms, index] as const]));
      expect(time.pendingTimers).toBe(kept.length);
      await time.advance(20);
      expect(ran).toEqual(kept.sort((a, b) => a[0] - b[0]));
    },
  );
  await fc.assert(property, { seed: 1 });
});

async function expectLongChainsToSettle(time: VirtualTime) {
  let steps = 0;
  const chain = sleep(time, 1).then(async () => {
    for (; steps < 1000; steps++) await Promise.resolve();
  });
  const seen = new Promise((resolve) => time.schedule(() => resolve(steps), 1));
  expect(await time.run(Promise.all([seen, chain]))).toEqual([1000, undefined]);
}

it('lets a promise chain of any length settle between timers', () =>
  expectLongChainsToSettle(createVirtualTime()));

it('does so with only what a browser has', async () => {
  vi.resetModules();
  vi.stubGlobal('setImmediate', undefined);
  const versions = vi.spyOn(process, 'versions', 'get').mockReturnValue({} as NodeJS.ProcessVersions);
  const inBrowser = await import('./virtual-time.js').finally(() => versions.mockRestore());
  await expectLongChainsToSettle(inBrowser.createVirtualTime());
});

it('stops at the moment that the promise settles', async () => {
  const time = createVirtualTime(100);
  time.schedule(() => undefined, 31);
  await expect(time.run(sleep(time, 30).then(() => Promise.reject(new Error('own'))))).rejects.toThrow('own');
  await new Promise(setImmediate);
  expect([time.now(), time.pendingTimers]).toEqual([130, 1]);
});

it('lets advance serve as a sleep inside run', async () => {
  const time = createVirtualTime();
  const nap = async (ms: number) => {
    await time.advance(ms);
    return time.now();
  };
  expect(await time.run(Promise.all([nap(50), nap(20).then(() => nap(10))]))).toEqual([50, 30]);
});

it('reports a deadlock, a deadline and a timer that throws, and carries on', async () => {
  const time = createVirtualTime();
  await expect(time.run(new Promise(() => undefined))).rejects.toMatchObject({ code: 'deadlock' });
  await expect(time.run(sleep(time, 101), 100)).rejects.toMatchObject({ code: 'deadline' });
  time.schedule(() => JSON.parse('{'), 0);
  await expect(time.advance(5)).rejects.toThrow(SyntaxError);
  await expect(time.advance(-1)).rejects.toMatchObject({ code: 'invalid-option' });
  await time.advance(5);
  expect(time.now()).toBe(105);
});

it('reports a timer that never lets time pass', async () => {
  const time = createVirtualTime();
  const spin = () => void time.schedule(spin, 0);
  spin();
  await expect(time.advance(1)).rejects.toThrow(/Time stands still/);
});

it('a step of the clock moves now(), and neither the timers nor monotonicNow()', async () => {
  const time = createVirtualTime(1000);
  const ran: number[][] = [];
  time.schedule(() => ran.push([time.now(), time.monotonicNow()]), 10);
  time.stepClock(-500);
  await time.advance(10);
  expect(ran).toEqual([[510, 1010]]);
});

it('a stall lets time pass, and the timers that fell due run late and in order', async () => {
  const time = createVirtualTime();
  const ran: number[][] = [];
  for (const ms of [20, 10, 150]) time.schedule(() => ran.push([ms, time.now()]), ms);
  time.stall(100);
  expect(ran).toEqual([]);
  await time.advance(50);
  expect(ran).toEqual([
    [10, 100],
    [20, 100],
    [150, 150],
  ]);
});
