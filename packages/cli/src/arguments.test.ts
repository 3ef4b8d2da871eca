import { expect, it } from 'vitest';
import { antennaList, choice, durationMs, listOf } from './arguments.js';
import { parseAssignments } from './setup/config/assignments.js';
import { memoryReads, prefixes } from './stream/flags/values.js';

it.each([
  ['500ms', 500],
  ['1.5m', 90_000],
  ['1m30s', 90_000],
  ['1h 5 min', 3_900_000],
  ['2 Seconds', 2000],
])('reads the time %s', (text, ms) => expect(durationMs(text)).toBe(ms));

it.each(['', '5', '1m30', '-2s', '2x', '0s', '25d', '1s;'])('refuses the time "%s"', (text) => {
  expect(() => durationMs(text)).toThrow('unit');
});

it.each([
  ['1,2', [1, 2]],
  ['1 2', [1, 2]],
  ['1-4', [1, 2, 3, 4]],
  ['4, 1 - 2 2', [4, 1, 2]],
])('reads the antennas %s', (text, antennas) => expect(antennaList(text)).toEqual(antennas));

it.each(['', '0', '3-1', '1-5', '1,,2'])('refuses the antennas "%s"', (text) => {
  expect(() => antennaList(text)).toThrow('from 1 to 4');
});

it.each([
  ['30 74', ['3074']],
  ['30:74:2', ['30742']],
  ['0x30 0x74, e2', ['3074', 'E2']],
  ['3074,E200', ['3074', 'E200']],
  ['3074 E200', ['3074', 'E200']],
])('reads the prefixes %s', (text, expected) => expect(prefixes(text)).toEqual(expected));

it('takes lists as PowerShell passes them, and choices in any case', () => {
  expect(Object.keys(memoryReads('tid lot=user:4:2'))).toEqual(['tid', 'lot']);
  expect(listOf(choice(['arm', 'keep-latest']))('ARM keepLatest', ['arm'])).toEqual([
    'arm',
    'arm',
    'keep-latest',
  ]);
});

it('reads settings as people type them', () => {
  const flags = [
    'attenuation=12,gain-db=-6 target=b',
    'loopFields=ON',
    'acSpeedUp=0',
    'airprotocol = Fast',
    'multiplexer={"mode": 0}',
  ];
  expect(parseAssignments(flags)).toEqual({
    attenuation: 12,
    gainDb: -6,
    target: 'B',
    loopFields: true,
    acSpeedUp: false,
    airProtocol: 'fast',
    multiplexer: { mode: 0 },
  });
});
