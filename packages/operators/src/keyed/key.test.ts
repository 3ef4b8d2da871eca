import type { TagRead } from '@rxfid/codec';
import { expect, it } from 'vitest';
import { dedupe } from '../dedup/index.js';
import type { TagKey } from './key.js';
import { atOnce, missing, read } from './streams.fixture.js';

const passing = (key: TagKey, reads: TagRead[]) =>
  atOnce(reads, dedupe({ windowMs: 100, key })).map(({ time }) => time);

const tid = (data: string) => ({ xdata: { tid: { ok: true, data } as const } });
const noTid = { xdata: { tid: { ok: false, reason: 'no-response', message: 'no response' } as const } };

it('tells tags with one EPC apart by TID', () => {
  expect(passing('tid', [read('A', 0, tid('1')), read('A', 1, tid('2')), read('B', 2, tid('1'))])).toEqual([
    0, 1,
  ]);
});

it('keys a read whose TID access failed by its EPC, even when that equals a TID', () => {
  const reads = [read('A', 0, tid('A')), read('A', 1, noTid), read('B', 2, noTid), read('B', 3, noTid)];
  expect(passing('tid', reads)).toEqual([0, 1, 2]);
});

it('fails when the TID was never asked for', () => {
  expect(() => passing('tid', [read('A', 0)])).toThrow(missing('xdata.tid'));
});

it('counts each antenna of each reader as a place', () => {
  const places = [{ antenna: 1 }, { antenna: 2 }, { antenna: 1, reader: 'door' }, {}, { antenna: 2 }];
  const reads = places.map((place, time) => read('A', time, place));
  expect(passing('epc-antenna', reads)).toEqual([0, 1, 2, 3]);
});

it('takes a function, which must give a string', () => {
  expect(passing(({ epc }) => epc[0]!, [read('A1', 0), read('A2', 1), read('B1', 2)])).toEqual([0, 2]);
  expect(() => passing(({ reader }) => reader!, [read('A', 0)])).toThrow(missing('key function'));
});
