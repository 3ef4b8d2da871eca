// Replies that a real reader might give, and the simulator does not.
import { expect, it } from 'vitest';
import { parseLine } from '../frames/line.js';
import { commands } from './table.js';

const answer = (row, params, ...lines) => row.request(params).right.decode(lines.map(parseLine));
const maskReply = (target, bits) => `MASK=0 ACTIVE=1 ${target} ACTION=0 BANK=1 PNTR=20 LEN=0C BITS=${bits}`;

it.each(['TARGET=4', 'TARGET=SL', 'SEL=1'])('takes a mask whatever its target reads: %s', (target) => {
  const mask = { bank: 'epc', bitAddress: 32, data: 'ABC' };
  expect(answer(commands.setMask, { index: 0, mask }, maskReply(target, 'ABC0')).right.data).toBe('ABC0');
});

it.each(['ABC', 'ABC0', 'ABCD', 'ABC00000'])('compares only the bits of a mask that count: %s', (bits) => {
  const mask = { bank: 'epc', bitAddress: 32, data: 'ABCD', bits: 12 };
  expect(answer(commands.setMask, { index: 0, mask }, maskReply('TARGET=1', bits))._tag).toBe('Right');
});

it('refuses a mask whose bits differ', () => {
  const mask = { bank: 'epc', bitAddress: 32, data: 'ABC' };
  expect(answer(commands.setMask, { index: 0, mask }, maskReply('TARGET=1', 'ABD0')).left.code).toBe(
    'rejected',
  );
});

it.each(['getAntenna', 'getAntennaCount', 'getMultiplexerMode'])(
  '%s is unsupported if it gets another report',
  (name) => {
    expect(answer(commands[name], undefined, 'ATTEN=8').left.code).toBe('unsupported');
  },
);

it.each([
  ['IIA', 'INNER=A'],
  ['IIA', 'INNER=10'],
  ['II10', 'INNER=10'],
  ['II10', 'INNER=A'],
])('has a dialect in which ten loops are %s and come back as %s', (text, line) => {
  const fits = (row) => row.request(10).right.text === text && answer(row, 10, line).right === 10;
  expect(commands.innerLoops.dialects.rows.some(fits)).toBe(true);
});

it.each([
  ['gainDb', 'BBG=-6 dB', -6],
  ['gainDb', 'BBG=2', -6],
  ['attenuation', 'RF ATTENUATION = 12', 12],
  ['target', 'B', 'B'],
])('reads %s from "%s"', (name, line, value) =>
  expect(answer(commands[name], undefined, line).right).toBe(value),
);

it('does not guess whether a gain of 3 is a code or decibels', () => {
  expect(answer(commands.gainDb, undefined, 'GAIN=3').left.code).toBe('ambiguous');
});

it('fails a setter that is answered with the old value', () => {
  expect(answer(commands.q, 5, 'Q=3').left).toEqual({
    code: 'rejected',
    message: 'The reader did not take the value: it reports q 3, not 5.',
  });
});
