import { encodeEpc, resolveEpc } from '@rxfid/gs1';
import { expect, it } from 'vitest';
import { crowdReads } from '../keyed/crowd.fixture.js';
import { atOnce, invalid, read } from '../keyed/streams.fixture.js';
import { checkTags } from './check-tags.js';
import type { Expected } from './expected-list.js';

const GTIN = '80614141123458';
const item = (serial: number, filter = 3) =>
  encodeEpc(`urn:epc:tag:sgtin-96:${filter}.0614141.812345.${serial}`);

const check = (expected: Expected[], epcs: string[]) =>
  atOnce(
    epcs.map((epc, time) => read(epc, time)),
    checkTags(expected),
  ).at(-1)!;

it('tells matched, missing and unexpected tags apart as the reads come, and ends by itself', () => {
  const reads = [...crowdReads(['AAAA'], 0, 1000), ...crowdReads(['AAAA', 'BBBB', 'DDDD'], 1000, 60_000)];
  const reports = atOnce(reads, checkTags(['aaaa', 'BBBB', 'CC CC', 'AAAA']));
  expect(reports[0]).toMatchObject({
    type: 'check',
    matched: ['AAAA'],
    missing: ['BBBB', 'CCCC'],
    unexpected: [],
  });
  expect(reports.at(-1)).toMatchObject({
    ...{ final: true, complete: true, ok: false, expected: 3, count: 3 },
    ...{ matched: ['AAAA', 'BBBB'], missing: ['CCCC'], unexpected: ['DDDD'], products: [] },
  });
});

it('is ok for just the right tags, and for none when none is expected', () => {
  expect(check(['AAAA'], ['AAAA', 'AAAA']).ok).toBe(true);
  expect(check([], []).ok).toBe(true);
});

it('adds up the quantities of a product, and reports a shortfall and a surplus', () => {
  const order = [GTIN, GTIN].map((gtin) => ({ gtin, quantity: 1 }));
  expect(check(order, [item(1)])).toMatchObject({
    missing: [GTIN],
    products: [{ gtin: GTIN, expected: 2, found: 1 }],
  });
  expect(check(order, [item(1), item(2), item(3)])).toMatchObject({
    missing: [],
    unexpected: [item(3)],
    products: [{ found: 3 }],
  });
});

it('names a short GTIN in 14 digits', () => {
  expect(check([{ gtin: '4012345123456', quantity: 1 }], []).missing).toEqual(['04012345123456']);
});

it('does not count a tag that is listed by itself towards its product', () => {
  expect(check([{ gtin: GTIN, quantity: 1 }, item(1)], [item(1)])).toMatchObject({
    matched: [item(1)],
    missing: [GTIN],
  });
});

it.each(['urn:epc:id:sgtin:0614141.812345.7', `(01)${GTIN}(21)7`, `https://id.example.com/01/${GTIN}/21/7`])(
  'matches the identity %s however the tag encodes it',
  (identity) => {
    for (const epc of [item(7), item(7, 1), resolveEpc(`sgtin+:1:(01)${GTIN}(21)7`).epc]) {
      expect(check([identity], [epc]).matched).toEqual([epc]);
    }
    expect(check([identity], [item(8)])).toMatchObject({ missing: [identity], unexpected: [item(8)] });
  },
);

it('matches an identity that has no GS1 key', () => {
  expect(check(['urn:epc:id:gid:1.2.3'], [encodeEpc('urn:epc:tag:gid-96:1.2.3')]).ok).toBe(true);
});

it('finds a second tag with an expected EPC when tags are keyed by TID', () => {
  const reads = ['E201', 'E202'].map((data) => read('AAAA', 0, { xdata: { tid: { ok: true, data } } }));
  expect(atOnce(reads, checkTags(['AAAA'], { key: 'tid' })).at(-1)).toMatchObject({
    matched: ['AAAA'],
    unexpected: ['AAAA'],
  });
});

it.each([
  ['AAAA', 'expected must be a list'],
  [['AAAA', 'AAA'], 'expected[1]'],
  [[''], 'expected[0]'],
  [[null], 'expected[0]'],
  [[{ gtin: '80614141123459', quantity: 1 }], 'expected[0]'],
  [[{ gtin: GTIN, quantity: 1.5 }], 'expected[0].quantity'],
])('refuses %j', (expected, field) => {
  expect(() => checkTags(expected as never)).toThrow(invalid(field));
});
