import { expect, it } from 'vitest';
import { atOnce, marbles, missing, read } from '../keyed/streams.fixture.js';
import { completeXdata } from './complete-xdata.js';
import { data, locked } from './xdata.fixture.js';

it('keeps only reads on which every access worked', () => {
  marbles({
    input: 'a-x-a-|',
    output: 'a---a-|',
    reads: { a: { xdata: { tid: data('E2') } }, x: { xdata: { tid: data('E2'), user: locked } } },
    operator: completeXdata(),
    show: ({ epc }) => epc,
  });
});

it('fails on a read with no XDATA', () => {
  expect(() => atOnce([read('A', 0)], completeXdata())).toThrow(missing('xdata'));
});
