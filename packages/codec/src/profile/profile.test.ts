import { expect, it } from 'vitest';
import { formatProfile, parseProfile } from './profile.js';

it('reads what it writes', () => {
  const profile = { q: 4, airProtocol: 'fast', masks: [{ bank: 'epc', bitAddress: 32, data: '30' }] };
  expect(parseProfile(`\uFEFF${formatProfile(profile)}`).right).toEqual(profile);
});

it.each([
  ['{"version":1,"atenuation":12}', /unknown key "atenuation"/],
  ['{"version":1,"__proto__":{"q":4}}', /unknown key "__proto__"/],
  [
    '{"version":1,"masks":[{"bank":"epc","bitAdress":32,"data":""}]}',
    /^masks\[0\] has the unknown key "bitAdress"/,
  ],
  ['{"version":1,"q":null}', /^q must be a whole number from 0 to 8, not null/],
  ['{"version":2,"new":true}', /version 2, which needs a newer release/],
  ['{"q":4}', /needs "version": 1/],
  ['[]', /must be a JSON object/],
  ['{"version":1,\n"q":4,\n}', /is not JSON: .* on line 3\.$/],
])('refuses %s', (text, message) => expect(parseProfile(text).left.message).toMatch(message));
