import { describe, expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import { decodeEpc, encodeEpc } from '../index.js';

describe('a tag URI', () => {
  it.each([
    ['sgtin-96:3.0614141.812345.06789', 'no leading zero. It fits sgtin-198'],
    ['sgtin-96:3.0614141.812345.274877906944', '0 to 274877906943'],
    ['sgtin-96:8.0614141.812345.1', 'filter is "8"'],
    ['sgtin-96:3.06141.81234567.1', '6 to 12 digits'],
    ['sgtin-96:3.0614141.12345.1', 'item reference is "12345" and must be 6 digits'],
    ['sgtin-96:3.0614141.812345.', 'serial is ""'],
    ['sgtin-96:3.0614141.812345.1.2', 'serial is "1.2"'],
    [`sgtin-198:3.0614141.812345.${'A'.repeat(21)}`, '1 to 20 characters'],
    ['sgtin-198:3.0614141.812345.a%20b', 'serial is "a b"'],
    ['sgtin-198:3.0614141.812345.a%23', 'serial is "a#"'],
    ['sgln-96:3.061414112345.0.1', 'must be empty'],
    ['giai-96:3.061414.4611686018427387904', '0 to 4611686018427387903'],
    [`giai-202:3.06141411.${'A'.repeat(23)}`, '1 to 22 characters'],
    ['cpi-96:3.061414112345.1000.1', '0 to 999 '],
    ['cpi-var:3.0614141.a.1', 'part reference'],
    ['cpi-var:3.0614141.A.1000000000000', '0 to 999999999999 '],
    ['sgcn-96:3.4012345.67890.0000000000000', '1 to 12 digits'],
    ['itip-110:0.4012345.012345.1.02.981', 'piece'],
    ['usdod-96:16.CAGEY.1', '0 to 15'],
    ['usdod-96:3.CAGEO.1', 'other than I and O'],
    ['adi-var:64.35962..1', '0 to 63'],
    ['adi-var:3.35962.%23A.1', 'part number'],
    ['adi-var:3.35962..A%23', 'serial'],
    ['adi-var:3.35962..%23', 'serial'],
  ])('%s does not fit', (body, words) => {
    expect(() => encodeEpc(`urn:epc:tag:${body}`)).toThrow(gs1Error('invalid-field', words));
  });

  it.each([
    ['urn:epc:tag:sgtin-64:3.0614141.812345.1', 'none of sgtin-96, sgtin-198'],
    ['urn:epc:tag:sgtin-96:0614141.812345.1', 'filter, company prefix, item reference, serial'],
    ['urn:epc:tag:sgtin-198:3.0614141.812345.a/b', 'write / as %2F'],
    ['urn:epc:tag:sgtin-198:3.0614141.812345.5%', 'write % as %25'],
    ['urn:epc:tag:[att=x01]:sgtin-96:3.0614141.812345.1', 'control fields'],
    ['urn:epc:pat:sgtin-96:3.0614141.812345.*', 'expected a tag URI'],
  ])('%s is malformed', (uri, words) => {
    expect(() => encodeEpc(uri)).toThrow(gs1Error('invalid-uri', words));
  });

  it('undoes each escape once, in either case', () => {
    expect(decodeEpc(encodeEpc('urn:epc:tag:sgtin-198:3.0614141.812345.%2f.%252F%41'))).toMatchObject({
      fields: { serial: '/.%2FA' },
      idUri: 'urn:epc:id:sgtin:0614141.812345.%2F.%252FA',
    });
  });
});

describe('the other forms', () => {
  const options = { filter: 1, companyPrefixDigits: 7 };

  it.each([
    ['urn:epc:id:sgtin:0614141.812345.6789', 'sgtin-96:1.0614141.812345.6789'],
    ['urn:epc:id:sgtin:0614141.812345.06789', 'sgtin-198:1.0614141.812345.06789'],
    ['(01) 614141123452 (17) 261231 (21) 7 (10) LOT', 'sgtin-96:1.0614141.012345.7'],
    ['https://example.com/p/01/0614141123452/10/LOT/21/a%2Fb/?17=261231', 'sgtin-198:1.0614141.012345.a%2Fb'],
    ['(414)0614141123452', 'sgln-96:1.0614141.12345.0'],
  ])('%s takes the shortest scheme that holds it', (text, body) => {
    expect(decodeEpc(encodeEpc(text, options))).toMatchObject({ tagUri: `urn:epc:tag:${body}` });
  });

  it.each([
    ['urn:epc:id:sgtin:0614141.812345.1', {}, 'invalid-option', 'filter'],
    ['urn:epc:id:sgtin:0614141.812345.1', { filter: 1.5 }, 'invalid-field', 'filter is "1.5"'],
    ['urn:epc:id:sgtin:0614141.812345.1', { filter: 1, scheme: 'sscc-96' }, 'invalid-option', 'sscc-96'],
    ['urn:epc:id:sgtin:0614141.812345.A', { filter: 1, scheme: 'sgtin-96' }, 'invalid-field', 'sgtin-198'],
    ['(01)80614141123458(21)1', { filter: 1 }, 'invalid-option', 'companyPrefixDigits'],
    ['(01)80614141123459(21)1', options, 'invalid-key', 'should be 8'],
    ['(01)80614141123458', options, 'invalid-key', 'add (21)'],
    ['(01)80614141123458(21)1(21)2', options, 'invalid-key', 'twice'],
    ['(01)80614141123458(00)106141412345678908', options, 'invalid-key', 'exactly one'],
    ['(00)1061414123456789', options, 'invalid-key', 'not a complete value'],
    ['https://example.com/about', options, 'invalid-key', 'exactly one'],
  ] as const)('refuses %s with %j', (text, given, code, words) => {
    expect(() => encodeEpc(text, given)).toThrow(gs1Error(code, words));
  });
});
