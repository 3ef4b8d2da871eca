import fc from 'fast-check';
import { expect, it } from 'vitest';
import { statsOf, windowsOf } from '../dedup/windows.fixture.js';
import { atOnce, histories, invalid, marbles, read, readsOf, seeded } from '../keyed/streams.fixture.js';
import { antennaStats } from './antenna-stats.js';

it('names the antenna with the most reads when there is no RSSI', () => {
  marbles({
    input: '1-2-2----1-|',
    output: '------2----(1|)',
    reads: { 1: { epc: 'A', antenna: 1 }, 2: { epc: 'A', antenna: 2 } },
    operator: antennaStats({ windowMs: 6 }),
    show: ({ antenna }) => String(antenna),
  });
});

it('prefers a stronger mean to more reads or a higher peak', () => {
  const reads = [30, 5, 5].map((rssi) => read('A', 0, { antenna: 1, rssi }));
  const [event] = atOnce([...reads, read('A', 1, { antenna: 2, rssi: 15 })], antennaStats({ windowMs: 6 }));
  expect(event).toMatchObject({ antenna: 2, antennas: [{ antenna: 2 }, { antenna: 1, peakRssi: 30 }] });
});

it('agrees with grouping each window by reader and antenna', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const expected = windowsOf(reads, 50).map((window) => {
        const antennas = window
          .map((own) =>
            window.filter(({ antenna, reader }) => antenna === own.antenna && reader === own.reader),
          )
          .filter((group, index) => group[0] === window[index])
          .map((group) => ({ antenna: group[0]!.antenna, reader: group[0]!.reader, ...statsOf(group) }))
          .sort((one, other) => other.meanRssi - one.meanRssi || other.count - one.count);
        const { epc, pc, time } = window[0]!;
        const { antenna, reader } = antennas[0]!;
        return { type: 'antennas', epc, pc, time: time + 50, antenna, reader, antennas };
      });
      expect(atOnce(reads, antennaStats({ windowMs: 50 }))).toEqual(expected);
    }),
    seeded,
  );
});

it('refuses a missing window', () => {
  expect(() => antennaStats({} as never)).toThrow(invalid('windowMs'));
});
