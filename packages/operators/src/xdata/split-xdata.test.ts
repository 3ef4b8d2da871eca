import { expect, it } from 'vitest';
import { atOnce, invalid, missing, read } from '../keyed/streams.fixture.js';
import { splitXdata } from './split-xdata.js';
import { data, locked } from './xdata.fixture.js';

const good = read('A', 0, { xdata: { tid: data('E2'), user: data('00') } });
const bad = read('B', 1, { xdata: { tid: data('E2'), user: locked } });

it('hands over each failed read with its named failures', () => {
  const failed: unknown[] = [];
  expect(
    atOnce(
      [good, bad],
      splitXdata((one) => failed.push(one)),
    ),
  ).toEqual([good]);
  expect(failed).toEqual([{ read: bad, failures: [{ name: 'user', ...locked }] }]);
});

it('fails with what the callback throws', () => {
  const operator = splitXdata(() => {
    throw new Error('no good');
  });
  expect(() => atOnce([bad], operator)).toThrow('no good');
});

it('needs XDATA and a callback', () => {
  expect(() =>
    atOnce(
      [read('A', 0)],
      splitXdata(() => {}),
    ),
  ).toThrow(missing('xdata'));
  expect(() => splitXdata(undefined as never)).toThrow(invalid('onFailed'));
});
