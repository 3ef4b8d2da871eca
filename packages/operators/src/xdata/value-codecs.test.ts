import { firstValueFrom, of } from 'rxjs';
import { expect, it } from 'vitest';
import { decodeXdata, xdataBigInt, xdataNumber, xdataText } from './index.js';

async function resultOf(codec, data) {
  const read = { type: 'read', epc: 'E200', pc: '0800', time: 0, xdata: { user: { ok: true, data } } };
  return (await firstValueFrom(of(read).pipe(decodeXdata('user', codec)))).xdata.user;
}

it.each([
  ['426F782D30303432', 'Box-0042', xdataText()],
  ['4BC3A473', 'Käs', xdataText()],
  ['0000', '', xdataText()],
  ['FFEE', 65_518, xdataNumber({ words: 1 })],
  ['FFEE', -18, xdataNumber({ words: 1, signed: true })],
  ['FFFFFFFFFFFF', 2 ** 48 - 1, xdataNumber({ words: 3 })],
  ['8000000000000001', 2n ** 63n + 1n, xdataBigInt({ words: 4 })],
])('reads %s as %s, with or without memory after it, and writes it back', async (hex, value, codec) => {
  expect(await resultOf(codec, hex)).toEqual({ ok: true, data: hex, value });
  expect(await resultOf(codec, `${hex}00000000`)).toMatchObject({ value });
  expect(codec.encode(value)).toBe(hex);
});

it('finds a number after other words', async () => {
  expect(await resultOf(xdataNumber({ words: 2, skipWords: 1 }), 'FFFF00010002')).toMatchObject({
    value: 65_538,
  });
});

it.each([
  ['1B5B324A', xdataText(), 'not printable'],
  ['E2003411', xdataText(), 'not printable'],
  ['0001', xdataNumber({ words: 2 }), 'needs 2 words'],
])('refuses %s', async (hex, codec, words) => {
  expect(await resultOf(codec, hex)).toMatchObject({
    reason: 'refused',
    message: expect.stringContaining(words),
  });
});

it('refuses a number that would lose digits', () => {
  expect(() => xdataNumber({ words: 4 })).toThrow('words must be');
  for (const value of [65_536, -1, 1.5])
    expect(() => xdataNumber({ words: 1 }).encode(value)).toThrow(RangeError);
});
