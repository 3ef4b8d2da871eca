import fc from 'fast-check';
import { from } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { range, read } from './backpressure.fixture.js';
import { consume } from './index.js';
import { MAX_MILESTONES, SheddingBacklog, tagKey } from './shedding.js';

/** Sends everything before the consumer gets a turn. */
async function burst(items, options) {
  const kept = [];
  const dropped = [];
  const onDrop = (item) => dropped.push(item);
  const counters = await consume(from(items), (item) => kept.push(item), { ...options, onDrop });
  return { kept, dropped, counters };
}

describe('drop-oldest', () => {
  it('keeps the newest items and reports the rest', async () => {
    const { kept, dropped, counters } = await burst(range(0, 5), { whenFull: 'drop-oldest', capacity: 2 });
    expect({ kept, dropped }).toEqual({ kept: [3, 4], dropped: [0, 1, 2] });
    expect(counters).toMatchObject({ delivered: 2, dropped: 3, peakDepth: 2 });
  });

  it('keeps gaps and the summary, in their places', async () => {
    const items = [
      { type: 'started' },
      read('A'),
      read('B'),
      { type: 'gap' },
      read('C'),
      { type: 'stopped' },
    ];
    const { kept } = await burst(items, { whenFull: 'drop-oldest', capacity: 2 });
    expect(kept.map((item) => item.epc ?? item.type)).toEqual(['started', 'B', 'gap', 'C', 'stopped']);
  });

  it('stays bounded under a flood of gaps', async () => {
    const gaps = range(0, MAX_MILESTONES + 7).map((time) => ({ type: 'gap', time }));
    const { counters } = await burst(gaps, { whenFull: 'drop-oldest', capacity: 2 });
    expect(counters).toMatchObject({ peakDepth: MAX_MILESTONES, dropped: 7 });
  });
});

describe('keep-latest', () => {
  const whenFull = 'keep-latest';

  it('drops nothing while there is room', async () => {
    expect((await burst([read('A', 1), read('A', 2)], { whenFull, capacity: 2 })).dropped).toEqual([]);
  });

  it('keeps a tag that was read once among chatty tags and empty rounds', async () => {
    const noise = range(0, 50).flatMap((time) => [read('B', time), { type: 'empty' }]);
    const { kept } = await burst([read('A'), ...noise], { whenFull, capacity: 3 });
    expect(kept).toEqual([read('A'), read('B', 49), { type: 'empty' }]);
  });

  it('does not let a read replace an arrival', async () => {
    const arrived = { type: 'arrived', epc: 'A' };
    const { kept } = await burst([arrived, read('A', 1), read('A', 2)], { whenFull, capacity: 2 });
    expect(kept).toEqual([arrived, read('A', 2)]);
  });

  it('takes a named key', async () => {
    const reads = [1, 2, 2].map((antenna, time) => ({ ...read('A', time), antenna }));
    const { kept } = await burst(reads, { whenFull, capacity: 2, key: 'epc-antenna' });
    expect(kept).toEqual([reads[0], reads[2]]);
  });

  it('takes a key function', async () => {
    const { kept } = await burst([1, 2, 4, 6], { whenFull, capacity: 2, key: (item) => item % 2 });
    expect(kept).toEqual([1, 6]);
  });
});

it.each([tagKey('epc'), undefined])('agrees with a plain array under any traffic (key: %s)', (key) => {
  const steps = fc.array(fc.constantFrom('A', 'B', 'C', 'D', 'E', 'gap', 'take'), { size: 'medium' });
  const property = fc.property(steps, fc.integer({ min: 1, max: 6 }), (actions, capacity) => {
    let plain = [];
    let dropped = 0;
    let taken = 0;
    const backlog = new SheddingBacklog(capacity, key, () => dropped++);
    const reads = () => plain.filter((item) => item.epc);
    const isLatest = (item) => !item.epc || plain.findLast((other) => other.epc === item.epc) === item;

    for (const [time, action] of actions.entries()) {
      if (action !== 'take') {
        const item = action === 'gap' ? { type: 'gap', time } : read(action, time);
        backlog.push(item);
        plain.push(item);
        if (key && reads().length > capacity) plain = plain.filter(isLatest);
        if (reads().length > capacity) plain.splice(plain.indexOf(reads()[0]), 1);
      } else if (plain.length > 0) {
        expect(backlog.shift()).toBe(plain.shift());
        taken++;
      }
      expect(backlog.size).toBe(plain.length);
    }
    expect(taken + dropped + backlog.size).toBe(actions.filter((action) => action !== 'take').length);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
