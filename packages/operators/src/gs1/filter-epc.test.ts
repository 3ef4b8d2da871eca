import { expect, it } from 'vitest';
import { filterEpc } from './filter-epc.js';
import { blank, gap, item, marbles, pallet } from './gs1.fixture.js';

const values = { i: item, p: pallet, b: blank, g: gap, P: { ...pallet, type: 'arrived' } };

it.each([
  ['a GTIN', '80614141123458', false, 'i--g-i|'],
  ['a pattern', 'urn:epc:idpat:sscc:0614141.*', false, '-p-gP-|'],
  ['any of several', ['80614141123458', 'urn:epc:pat:sscc-96:*.*.*'], false, 'ip-gPi|'],
  ['all but a GTIN', '80614141123458', true, '-pbgP-|'],
])('keeps %s', (_case, selectors, exclude, expected) => {
  marbles(({ cold, expectObservable }) => {
    expectObservable(cold('ipbgPi|', values).pipe(filterEpc(selectors, { exclude }))).toBe(expected, values);
  });
});

it.each([
  [() => filterEpc('80614141123459'), /check digit of 80614141123459 should be 8/],
  [() => filterEpc('urn:epc:pat:sgtin-96:*.*'), /4 fields/],
  [() => filterEpc([]), /at least one/],
  [() => filterEpc(80614141123458 as never), /Pass a string/],
  [() => filterEpc('80614141123458', { exclude: 'no' as never }), /true or false/],
])('refuses a bad option when it is made (%#)', (make, message) => {
  expect(make).toThrow(message);
  expect(make).toThrow(expect.objectContaining({ name: 'StreamError', code: 'invalid-option' }));
});
