import { concat, of, Subject, throwError } from 'rxjs';
import { expect, it } from 'vitest';
import { pausableSource, range } from './backpressure.fixture.js';
import { iterate } from './index.js';

it('subscribes when the loop starts, and unsubscribes when it is left', async () => {
  const source = pausableSource();
  const items = iterate(source, { capacity: 3 });
  expect(source.observed).toBe(false);
  setImmediate(() => source.send(range(0, 5)));
  for await (const item of items) {
    expect([item, source.holds]).toEqual([0, 1]);
    break;
  }
  expect([source.observed, source.holds]).toEqual([false, 0]);
  expect(items.counters).toMatchObject({ delivered: 1, abandoned: 4 });
});

it('yields what is queued before it throws, and is then done', async () => {
  const failing = throwError(() => new Error('unplugged'));
  const items = iterate(concat(of(1, 2), failing));
  expect([(await items.next()).value, (await items.next()).value]).toEqual([1, 2]);
  await expect(items.next()).rejects.toThrow('unplugged');
  expect((await items.next()).done).toBe(true);
});

it('answers overlapping calls of next() in order', async () => {
  const source = pausableSource();
  const items = iterate(source);
  const results = Promise.all([items.next(), items.next(), items.next()]);
  source.send(['a', 'b']);
  source.complete();
  expect((await results).map((result) => result.value)).toEqual(['a', 'b', undefined]);
});

it('ends a pending next() on return() and on abandon', async () => {
  const abandon = new Subject();
  const returned = iterate(new Subject());
  const abandoned = iterate(new Subject(), { abandon });
  const pending = Promise.all([returned.next(), abandoned.next()]);
  await returned.return();
  abandon.next('key');
  expect((await pending).map((result) => result.done)).toEqual([true, true]);
});
