import { decodeEpc } from '@rxfid/gs1';
import { expect, test } from 'vitest';
import { MAX_PLOTTED_READS, MAX_TAGS, Results } from './results.js';

const epcOf = (index: number) => index.toString(16).toUpperCase().padStart(24, '0');
const identity = decodeEpc(epcOf(0));
const about = (index: number) => ({ epc: epcOf(index), pc: '3000', time: index, identity });

test('a tag follows its reads and its presence', () => {
  const results = new Results();
  results.add({ type: 'read', ...about(1), rssi: 20, antenna: 1 });
  results.add({ type: 'moved', ...about(1), antenna: 2 });
  results.add({ type: 'read', ...about(1), rssi: 9, antenna: 1 });
  expect(results.tags.get(epcOf(1))).toMatchObject({ reads: 2, rssi: 9, antenna: 2, isPresent: true });

  results.add({ type: 'departed', ...about(1), antenna: 2 });
  expect(results.tags.get(epcOf(1))?.isPresent).toBe(false);
});

test('past its limits it keeps the newest, and still counts every read', () => {
  const results = new Results();
  const total = 2 * MAX_TAGS + 5;
  for (let index = 0; index < total; index++) {
    results.add({ type: 'read', ...about(index) });
    results.add({ type: 'arrived', ...about(index) });
  }
  results.add({ type: 'departed', ...about(0) });

  expect(results.tags.size).toBe(MAX_TAGS);
  expect(results.tags.keys().next().value).toBe(epcOf(total - MAX_TAGS));
  expect(results.samples.list()).toHaveLength(MAX_PLOTTED_READS);
  expect(results.samples.list().at(-1)?.epc).toBe(epcOf(total - 1));
  expect(results.events.list()).toHaveLength(100);
  expect(results.firstSeenTimes).toHaveLength(MAX_TAGS);
  expect(results).toMatchObject({ passed: total, hasOverflowed: true });
});
