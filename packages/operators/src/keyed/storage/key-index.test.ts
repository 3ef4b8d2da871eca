import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KeyIndex, NO_ROW } from './key-index.js';
import { seeded } from '../streams.fixture.js';

const EPC = 'F074257BF7194E40000F1A85';

/** Keys that differ from an EPC in one character, which need not be a hex digit. */
const nearEpc = fc
  .tuple(fc.nat(EPC.length), fc.constantFrom(...'018AFaf/:@G İ\0', ''))
  .map(([at, character]) => EPC.slice(0, at) + character + EPC.slice(at + 1));

const key = fc.oneof(
  nearEpc,
  fc.nat(300).map((serial) => String(serial).padStart(EPC.length, '0')),
  fc.nat(300).map(String),
  fc.string(),
);

it('agrees with a Map while it grows and shrinks, and rows move', () => {
  const property = fc.property(fc.array(key, { maxLength: 800, size: 'max' }), (toggled) => {
    const keys: string[] = [];
    const index = new KeyIndex((row) => keys[row]);
    const rows = new Map<string, number>();

    function toggle(key: string) {
      const row = rows.get(key);
      expect(index.get(key)).toBe(row ?? NO_ROW);
      if (row === undefined) return place(key, keys.length);
      index.delete(key);
      rows.delete(key);
      if (row < keys.length - 1) place(keys.at(-1)!, row);
      keys.pop();
    }

    function place(key: string, row: number) {
      index.set(key, row);
      rows.set(key, row);
      keys[row] = key;
    }

    toggled.forEach(toggle);
    [...rows.keys()].forEach(toggle);
    expect(toggled.filter((key) => index.get(key) !== NO_ROW)).toEqual([]);
  });
  fc.assert(property, { ...seeded, numRuns: 60 });
});

it('tells apart keys with the same hash', () => {
  // Among this many keys, about ten pairs share a 32-bit hash whatever the seed.
  const keys = Array.from({ length: 300_000 }, (_, row) => `${Math.imul(row, 0x9e3779b1)}@${row}`);
  const index = new KeyIndex((row) => keys[row]);
  keys.forEach((key, row) => index.set(key, row));
  expect(keys.filter((key, row) => index.get(key) !== row)).toEqual([]);
});
