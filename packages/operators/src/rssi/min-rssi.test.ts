import type { TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  atOnce,
  histories,
  invalid,
  marbles,
  missing,
  read,
  readsOf,
  seeded,
} from '../keyed/streams.fixture.js';
import { minRssi } from './min-rssi.js';

/** One tag, whose level is 10 plus the digit. `L` is far below. */
const levels = {
  reads: {
    ...Object.fromEntries([0, 1, 2, 3].map((digit) => [digit, { epc: 'A', rssi: 10 + digit }])),
    L: { epc: 'A', rssi: 9 },
  },
  show: ({ rssi }: TagRead) => String(rssi! - 10),
};

it('keeps reads at or above the floor', () => {
  marbles({ ...levels, input: '131L12|', output: '-3---2|', operator: minRssi(12) });
});

it('lets a tag that has reached the floor sink by the hysteresis', () => {
  marbles({ ...levels, input: '1310L12|', output: '-310--2|', operator: minRssi(12, { hysteresisDb: 2 }) });
});

it('makes a forgotten tag reach the floor again', () => {
  const operator = minRssi<TagRead>(12, { hysteresisDb: 2, forgetAfterMs: 3 });
  marbles({ ...levels, input: '2-1--1|', output: '2-1---|', operator });
});

it('agrees with a look at the read before', () => {
  fc.assert(
    fc.property(histories.map(readsOf), (reads) => {
      const passed: TagRead[] = [];
      reads.forEach((own, index) => {
        const last = reads.slice(0, index).findLast(({ epc }) => epc === own.epc);
        const isIn = last !== undefined && passed.includes(last) && own.time - last.time < 50;
        if (own.rssi! >= (isIn ? 12 : 20)) passed.push(own);
      });
      expect(atOnce(reads, minRssi(20, { hysteresisDb: 8, forgetAfterMs: 50 }))).toEqual(passed);
    }),
    seeded,
  );
});

it.each([0, 2])('fails on a read with no RSSI (hysteresis %d)', (hysteresisDb) => {
  expect(() => atOnce([read('A', 0)], minRssi(12, { hysteresisDb }))).toThrow(missing('rssi'));
});

it('refuses bad options', () => {
  expect(() => minRssi(NaN)).toThrow(invalid('floor'));
  expect(() => minRssi(undefined as never)).toThrow(invalid('floor'));
  expect(() => minRssi(12, { hysteresisDb: -1 })).toThrow(invalid('hysteresisDb'));
});

it('refuses a floor in dBm, which would pass every read', () => {
  expect(() => minRssi(-60)).toThrow(/not dBm/);
});
