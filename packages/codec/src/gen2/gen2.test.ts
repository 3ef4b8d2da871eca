import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromEbv, MAX_ADDRESS, toEbv } from './ebv.js';
import { fromLockBits, LOCK_AREAS, LOCK_STATES, toLockBits } from './lock.js';
import { rssi } from './rssi.js';
import { parseTid } from './tid.js';

it.each([
  [0xa, 7, 21.7643],
  [7, 0xa, 21.7643],
  [0, 0, 3.0103],
  [15, 15, 33.0103],
])('I %i and Q %i give an RSSI of %f', (i, q, expected) => {
  expect(rssi(i, q)).toBe(expected);
});

describe('extensible bit vectors', () => {
  it.each([
    [0, '00'],
    [127, '7F'],
    [128, '8100'],
    [16384, '818000'],
    [MAX_ADDRESS, 'FFFFFF7F'],
  ])('%i is %s', (address, hex) => {
    expect(toEbv(address)).toBe(hex);
    expect(fromEbv(hex)).toBe(address);
  });

  it.each(['', '80', '0100', '7'])('"%s" is none', (hex) => {
    expect(fromEbv(hex)).toBeUndefined();
  });
});

describe('lock bits', () => {
  it.each([
    [{ killPassword: 'locked', accessPassword: 'locked' }, 'A0280'],
    [{ user: 'permanently-locked' }, '00C03'],
    [{ epc: 'unlocked' }, '08000'],
  ])('%j is %s', (areas, bits) => {
    expect(toLockBits(areas)).toBe(bits);
  });

  it('survive a round trip', () => {
    const states = Object.fromEntries(LOCK_AREAS.map((area) => [area, fc.constantFrom(...LOCK_STATES)]));
    const property = fc.property(fc.record(states, { requiredKeys: [] }), (areas) => {
      expect(fromLockBits(parseInt(toLockBits(areas), 16))).toEqual(areas);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('parseTid', () => {
  it.each([
    [
      'E2801160200074CF085109A1',
      {
        maker: 1,
        makerName: 'Impinj',
        model: 0x160,
        modelName: 'Monza R6',
        extended: true,
        serial: '74CF085109A1',
      },
    ],
    [
      'e2c06894400011112222333344445555',
      {
        maker: 6,
        makerName: 'NXP Semiconductors',
        model: 0x894,
        modelName: 'UCODE 8',
        extended: true,
        serial: '1111222233334444',
      },
    ],
    [
      'E2003414011F0100',
      { maker: 3, makerName: 'Alien Technology', model: 0x414, modelName: 'Higgs-4', extended: false },
    ],
    [
      'E20034120130F80012345678',
      {
        maker: 3,
        makerName: 'Alien Technology',
        model: 0x412,
        modelName: 'Higgs-3',
        extended: false,
        serial: '0130F80012345678',
      },
    ],
    ['E29FF001200074CF', { maker: 0x1ff, model: 1, extended: true }],
  ])('%s', (hex, tid) => {
    expect(parseTid(hex)).toStrictEqual(tid);
  });

  it.each(['', 'E200', 'E0040000', 'E20034141', undefined])('refuses %j', (hex) => {
    expect(parseTid(hex)).toBeUndefined();
  });
});
