import type { XdataResult } from '@rxfid/codec';
import * as t from 'io-ts';
import { expect, it } from 'vitest';
import { atOnce, invalid, missing, read } from '../keyed/streams.fixture.js';
import { decodeXdata } from './decode-xdata.js';
import { data, locked } from './xdata.fixture.js';

const Grams = new t.Type<number, string, string>(
  'Grams',
  t.number.is,
  (hex, context) => (hex === 'FFFF' ? t.failure(hex, context, 'not weighed') : t.success(parseInt(hex, 16))),
  String,
);

const decoded = (user: XdataResult, codec: t.Decoder<string, unknown> = Grams) =>
  atOnce([read('A', 0, { xdata: { tid: data('E2'), user } })], decodeXdata('user', codec))[0]!.xdata;

it('adds the value, and leaves other results alone', () => {
  expect(decoded(data('002A'))).toEqual({ tid: data('E2'), user: { ...data('002A'), value: 42 } });
});

it('turns refused data into a failure that keeps the data', () => {
  const refused = { ok: false, reason: 'refused', data: 'FFFF' };
  expect(decoded(data('FFFF')).user).toEqual({ ...refused, message: 'not a valid Grams: not weighed' });
  expect(decoded(data('FFFF'), t.literal('00')).user).toEqual({ ...refused, message: 'not a valid "00"' });
});

it('leaves a failed access as it is', () => {
  expect(decoded(locked).user).toBe(locked);
});

it.each(['user', 'constructor'])('fails when there is no result named %s', (name) => {
  const reads = [read('A', 0, { xdata: { tid: data('E2') } })];
  expect(() => atOnce(reads, decodeXdata(name, Grams))).toThrow(missing(`xdata.${name}`));
});

it('refuses bad arguments', () => {
  expect(() => decodeXdata('', Grams)).toThrow(invalid('name'));
  expect(() => decodeXdata('user', parseInt as never)).toThrow(invalid('codec'));
});
