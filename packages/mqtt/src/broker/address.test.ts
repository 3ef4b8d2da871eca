import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { addressOf } from './address.js';

it('takes the credentials out of the URL, and prints neither them nor a token', () => {
  expect(addressOf('wss://ann:a%40b@[::1]:8884/mqtt?token=secret', {})).toMatchObject({
    label: 'wss://[::1]:8884',
    url: 'wss://[::1]:8884/mqtt?token=secret',
    clientOptions: { username: 'ann', password: 'a@b' },
  });
});

it('prefers the options to the URL', () => {
  const { clientOptions } = addressOf('mqtt://ann:old@broker', { password: 'new' });
  expect(clientOptions).toMatchObject({ username: 'ann', password: 'new' });
});

it.each([
  ['broker:1883', {}, 'must look like'],
  ['mqtt://', {}, 'must look like'],
  ['https://ann:8675309@broker', {}, 'must look like'],
  ['mqtt://ann:8675309/x@broker', {}, 'Percent-encode'],
  ['mqtt://ann:12/8675309@broker', {}, '@ after its host'],
  ['mqtt://ann:8675309%@broker', {}, 'stray %'],
  ['mqtt://broker', { password: '8675309' }, 'needs a username'],
  ['mqtt://ann@broker', { password: 8675309 }, 'password must be a string'],
  ['mqtt://ann:8675309@broker', { tls: {} }, 'not encrypted'],
  ['mqtt://broker', { keepaliveSeconds: 0.5 }, 'keepaliveSeconds must be a whole number'],
])('refuses %s with %o, and keeps the secret', (url, options, message) => {
  let error;
  try {
    addressOf(url, options);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ code: 'invalid-option', message: expect.stringContaining(message) });
  expect(inspect(error)).not.toContain('8675309');
});
