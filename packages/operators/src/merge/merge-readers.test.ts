import { firstValueFrom, NEVER, of, throwError } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { pausableSource, read } from '../backpressure/backpressure.fixture.js';
import { mergeReaders } from './index.js';

const marbles = (test) => new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(test);
const given = { a: read('A'), g: { type: 'gap' } };
const labelled = {
  a: { ...given.a, reader: 'dock' },
  g: { ...given.g, reader: 'door' },
};

it.each([
  ['labels reads and events', '-a--a|', '--g---|', '-ag-a-|'],
  ['empty', '|', '-|', '-|'],
  ['never', '-', '|', '-'],
  ['goes on after one failure', '-a#', '----g|', '-a--g|'],
  ['fails when all have failed', '-a#', '-----#', '-a---#'],
])('%s', (_name, dock, door, expected) => {
  marbles(({ cold, expectObservable }) => {
    const merged = mergeReaders({ dock: cold(dock, given), door: cold(door, given) }, { onFailure() {} });
    expectObservable(merged).toBe(expected, labelled);
    expectObservable(merged).toBe(expected, labelled);
  });
});

it('unsubscribes from every reader', () => {
  marbles(({ cold, expectObservable, expectSubscriptions }) => {
    const streams = { dock: cold('-a---a', given), door: cold('--g--g', given) };
    expectObservable(mergeReaders(streams), '^--!').toBe('-ag', labelled);
    for (const stream of Object.values(streams)) expectSubscriptions(stream.subscriptions).toBe('^--!');
  });
});

it('works like one inventory when it is given inventories', async () => {
  const run = (events) => Object.assign(pausableSource(), { events, stop: vi.fn() });
  const [dock, door] = [run(NEVER), run(of(given.g))];
  const merged = mergeReaders({ dock, door });

  expect(await firstValueFrom(merged.events)).toEqual(labelled.g);
  const release = merged.pause();
  expect([dock.holds, door.holds]).toEqual([1, 1]);
  release();
  expect([dock.holds, door.holds]).toEqual([0, 0]);
  merged.stop();
  expect([dock.stop.mock.calls, door.stop.mock.calls]).toEqual([[[]], [[]]]);
});

it('reports a failure at once, and once for both views of a run', () => {
  const error = new Error('unplugged');
  const dock = Object.assign(pausableSource(), { events: throwError(() => error), stop() {} });
  const door = Object.assign(pausableSource(), { events: NEVER, stop() {} });
  const onFailure = vi.fn();
  const merged = mergeReaders({ dock, door }, { onFailure });
  merged.subscribe();
  merged.events.subscribe();
  dock.error(error);
  expect([onFailure.mock.calls, door.observed]).toEqual([[['dock', error]], true]);
});

it('is not silent about a failure by default', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  mergeReaders({ dock: throwError(() => new Error('unplugged')), door: NEVER }).subscribe();
  expect(logged.mock.calls).toEqual([['Reader "dock" failed: unplugged']]);
});

it('offers no pause that would miss a reader', () => {
  expect(mergeReaders({ dock: pausableSource(), door: NEVER })).not.toHaveProperty('pause');
});

it('keeps both names when merges are nested', async () => {
  const nested = mergeReaders({ north: mergeReaders({ door: of(given.a) }) });
  expect((await firstValueFrom(nested)).reader).toBe('north/door');
});

it('names an entry that is not a stream', () => {
  expect(() => mergeReaders({ dock: {} })).toThrow('needs an Observable for "dock"');
});
