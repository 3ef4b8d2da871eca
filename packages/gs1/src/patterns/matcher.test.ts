import { expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import { decodeEpc, encodeEpc, epcMatcher } from '../index.js';

const ITEM = 'sgtin-96:3.0614141.012345.6789';

it.each([
  ['urn:epc:pat:sgtin-96:*.*.*.*', ITEM, true],
  ['urn:epc:pat:sgtin-198:*.*.*.*', ITEM, false],
  ['urn:epc:pat:sgtin-96:1.*.*.*', ITEM, false],
  ['urn:epc:pat:sgtin-96:[1-3].0614141.[12345-12345].[6789-7000]', ITEM, true],
  ['urn:epc:pat:sgtin-96:*.0614141.*.[0-6788]', ITEM, false],
  ['urn:epc:pat:sgtin-96:*.0614141.*.[6790-7000]', ITEM, false],
  ['urn:epc:pat:sgtin-96:*.614141.*.*', ITEM, false],
  ['urn:epc:pat:giai-96:*.061414.[0-9007199254740992]', 'giai-96:0.061414.9007199254740993', false],
  ['urn:epc:pat:adi-var:*.35962..*', 'adi-var:3.35962..A', true],
  ['urn:epc:pat:adi-var:*.35962..*', 'adi-var:3.35962.P.A', false],
  ['urn:epc:idpat:sgtin:0614141.012345.*', ITEM, true],
  ['urn:epc:idpat:sgtin:0614141.012345.6789', 'sgtin-198:0.0614141.012345.6789', true],
  ['urn:epc:idpat:sgtin:0614141.012345.06789', ITEM, false],
  ['urn:epc:idpat:sgtin:0614141.012345.%2A', ITEM, false],
  ['urn:epc:idpat:sgtin:0614141.012345.%2A', 'sgtin-198:0.0614141.012345.*', true],
  ['urn:epc:idpat:gsrn:*.*', 'gsrnp-96:3.0614141.1234567890', false],
  ['00614141123452', ITEM, true],
  ['0614141123452', ITEM, true],
  [' 6 14141 12345 2 ', ITEM, true],
  ['614141123452', 'sgtin-96:3.061414112.0345.1', true],
  ['614141123452', 'itip-110:0.0614141.012345.01.02.981', true],
  ['614141123452', 'sgln-96:3.0614141.12345.1', false],
  ['80614141123458', ITEM, false],
  ['95010939', 'sgtin-96:1.00000950.01093.1', true],
])('%s against %s is %s', (selector, body, expected) => {
  expect(epcMatcher(selector)(decodeEpc(encodeEpc(`urn:epc:tag:${body}`)))).toBe(expected);
});

it('matches no ISO tag, whatever its bits', () => {
  expect(epcMatcher('urn:epc:idpat:sgtin:*.*.*')(decodeEpc('3074257BF7194E4000001A85', '31A2'))).toBe(false);
});

it.each([
  ['614141123453', 'invalid-key', 'should be 2'],
  ['61414112345', 'invalid-key', '8, 12, 13 or 14'],
  ['urn:epc:id:sgtin:0614141.012345.1', 'invalid-uri', 'pattern URI'],
  ['urn:epc:pat:sgtin-96:*.*.012345.*', 'invalid-uri', 'must be * when'],
  ['urn:epc:pat:sgtin-96:*.[1-2].*.*', 'invalid-uri', 'not a range'],
  ['urn:epc:pat:sgtin-198:*.*.*.[1-2]', 'invalid-uri', 'not a range'],
  ['urn:epc:pat:sgtin-96:*.*.*.[2-1]', 'invalid-uri', 'lower one first'],
  ['urn:epc:pat:sgtin-96:*.0614141.12345.*', 'invalid-uri', 'must be 6 digits'],
  ['urn:epc:idpat:sgtin:*.*.[1-2]', 'invalid-uri', 'urn:epc:pat:'],
] as const)('refuses %s', (selector, code, words) => {
  expect(() => epcMatcher(selector)).toThrow(gs1Error(code, words));
});
