import { decodeEpc } from '@rxfid/gs1';
import { expect, test } from 'vitest';
import { Results } from '../model/results.js';
import { chartData } from './chart-data.js';

function resultsOf(reads: { epc: string; time: number; rssi?: number; antenna?: number }[]) {
  const results = new Results();
  for (const read of reads) {
    const event = { type: 'read', pc: '0800', identity: decodeEpc(read.epc), ...read } as const;
    results.countInput(event);
    results.add(event);
  }
  return results;
}

const visits = resultsOf([
  { epc: 'AAAA', time: 5000, rssi: 20, antenna: 1 },
  { epc: 'BBBB', time: 6000, rssi: 9 },
  { epc: 'AAAA', time: 6500, rssi: 22, antenna: 1 },
  { epc: 'BBBB', time: 7000, rssi: 9 },
  { epc: 'BBBB', time: 15_000, rssi: 8 },
  { epc: 'AAAA', time: 30_000, rssi: 25, antenna: 2 },
]);

test('a live chart spans the last 20 seconds, by antenna', () => {
  expect(chartData(visits, { showsAll: false })).toMatchObject({
    span: [5, 25],
    seconds: [10, 25],
    series: { 'antenna-1': [null, null], 'antenna-2': [null, 25], unlabelled: [8, null] },
  });
});

test("a tag's line breaks where the tag was silent", () => {
  const { series, summary } = chartData(visits, { showsAll: true, selected: 'AAAA' });
  expect(series.trace).toEqual([20, undefined, 22, null, null, 25]);
  expect(summary).toBe('3 reads, from 20.0 to 25.0 dB');
});

test('without RSSI it counts tags, up to the latest read', () => {
  const results = resultsOf([
    { epc: 'AAAA', time: 0 },
    { epc: 'BBBB', time: 1000 },
    { epc: 'AAAA', time: 4000 },
  ]);
  expect(chartData(results, { showsAll: false })).toMatchObject({
    seconds: [0, 1, 4],
    series: { total: [1, 2, 2] },
  });
});
