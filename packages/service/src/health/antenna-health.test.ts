import { firstValueFrom, from, toArray } from 'rxjs';
import { expect, it } from 'vitest';
import { antennaHealth } from './antenna-health.js';

const reads = (antenna, fromSecond, toSecond, reader = 'door') =>
  Array.from({ length: toSecond - fromSecond + 1 }, (_, at) => ({
    type: 'read',
    reader,
    antenna,
    time: (fromSecond + at) * 1000,
  }));

async function changes(events, options) {
  const found = await firstValueFrom(
    from(events.flat()).pipe(antennaHealth({ quietAfterMs: 10_000, ...options }), toArray()),
  );
  return found.map(({ type, reader, antenna, time }) => `${time / 1000} ${type} ${reader} ${antenna}`);
}

it('reports once that an antenna has gone quiet, and that it is back', async () => {
  expect(await changes([reads(2, 0, 0), reads(1, 1, 30), reads(2, 31, 32)])).toEqual([
    '10 antenna-quiet door 2',
    '31 antenna-active door 2',
  ]);
});

it('does not count an idle night, a clock that was set back, or another reader', async () => {
  const events = [
    reads(2, 0, 0),
    reads(1, 1, 3),
    reads(1, 50_000, 50_002),
    reads(1, 9, 10),
    reads(1, 0, 99, 'shelf'),
  ];
  expect(await changes(events)).toEqual([]);
});

it('notices an antenna that has never read only if it is expected', async () => {
  expect(await changes([reads(1, 0, 30)])).toEqual([]);
  expect(await changes([reads(1, 0, 30)], { antennas: { door: [1, 4] } })).toEqual([
    '10 antenna-quiet door 4',
  ]);
});
