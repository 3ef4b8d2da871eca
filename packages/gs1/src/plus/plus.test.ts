import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import { canonicalLink, decodeEpc, describeEpc, encodeEpc, resolveEpc } from '../index.js';
import { bitsToHex, toBits } from '../schemes/bits.js';
import { DATA, HOSTNAMES, IDENTITIES } from './elements.fixture.js';

const seeded = { seed: 230, numRuns: 120 };
const ITEM = '(01)79521141123453(21)32a/b';
/** Its `sgtin+` encoding after the header, the data toggle and the filter. */
const ITEM_BITS = toBits(0x795211411234538566cb0afc4n, 100).slice(0, 99);
const bits = (...parts) => bitsToHex(parts.join('').replaceAll(' ', ''));
const withData = (...parts) => bits('11110111 1 011', ITEM_BITS, ...parts);
const withHost = (...units) =>
  bits('11111101 0 011', ITEM_BITS, '1', toBits(units.length, 6), ...units.map((unit) => toBits(unit, 7)));

describe.each(Object.entries(IDENTITIES))('%s', (stem, identities) => {
  it.each(['+', '++'])('%s decodes what it encodes, and every form gives the same bits', (plus) => {
    const scheme = stem + plus;
    const data = fc.option(DATA, { nil: '' });
    const property = fc.property(identities, data, HOSTNAMES, fc.nat(7), (identity, extra, host, filter) => {
      const hostname = plus === '++' ? host : undefined;
      const hex = encodeEpc(identity + extra, { scheme, filter, hostname });
      const description = describeEpc(hex);
      expect(description).toMatchObject({ kind: 'gs1', scheme, filter, elementString: identity + extra });
      expect(description.hostname).toBe(hostname);
      expect(description.canonicalLink).toBe(canonicalLink(identity));
      expect(describeEpc(hex, '0000')).toEqual(description);
      expect(resolveEpc(hex)).toEqual({ epc: hex });
      expect(decodeEpc(hex, '0000').ok).toBe(false);

      const link = description.hostLink ?? description.digitalLink;
      expect(resolveEpc(`${scheme}:${filter}:${link}`)).toEqual({ epc: hex, pcBits: 0 });
    });
    fc.assert(property, seeded);
  });

  it('takes no EPC that has lost a word for a whole one', () => {
    const property = fc.property(identities, (identity) => {
      const hex = encodeEpc(identity, { scheme: `${stem}+`, filter: 1 });
      expect(describeEpc(hex.slice(0, -4), '0000').kind).toBe('unknown');
    });
    fc.assert(property, seeded);
  });
});

it('gives every form of a tag with a date, a lot and a weight', () => {
  const hex = encodeEpc(`${ITEM}(10)A7(17)270600(3103)001250`, {
    scheme: 'dsgtin++',
    filter: 1,
    hostname: 'example.de',
  });
  const path = '/01/79521141123453/10/A7/21/32a%2Fb?17=270600&3103=001250';
  expect(describeEpc(hex)).toStrictEqual({
    kind: 'gs1',
    label: `${ITEM}(17)270600(10)A7(3103)001250`,
    uri: 'https://id.gs1.org/01/79521141123453/21/32a%2Fb',
    hex,
    scheme: 'dsgtin++',
    filter: 1,
    fields: { serial: '32a/b' },
    key: '79521141123453',
    gtin: '79521141123453',
    serial: '32a/b',
    elementString: `${ITEM}(17)270600(10)A7(3103)001250`,
    digitalLink: `https://id.gs1.org${path}`,
    canonicalLink: 'https://id.gs1.org/01/79521141123453/21/32a%2Fb',
    data: { 10: 'A7', 17: '270600', 3103: '001250' },
    hostname: 'example.de',
    hostLink: `https://example.de${path}`,
  });
});

// The bits are spelled out from the standard's tables, since a round trip would not show a wrong layout.
it.each([
  ['(17)220630', '0001 0111', '0010110 0110 11110'],
  ['(10)007', '0001 0000', '000 00011 0000000111'],
  ['(10)A7', '0001 0000', '001 00010 1010 0111'],
  ['(10)a7', '0001 0000', '010 00010 1010 0111'],
  ['(10)Zz', '0001 0000', '011 00010 011001 110011'],
  ['(10)X-1', '0001 0000', '101 00011', toBits(1600 * 24 + 40 * 27 + 31 + 1, 16)],
  ['(3103)001250', '0011 0001 0000 0011', toBits(1250, 20)],
  ['(37)12', '0011 0111', '0010 0001100'],
  ['(422)276', '0100 0010 0010', toBits(276, 10)],
  ['(4307)DE', '0100 0011 0000 0111', '000011 000100'],
  ['(4330)001800-', '0100 0011 0011 0000', toBits(1800, 20), '1'],
  ['(7007)220630', '0111 0000 0000 0111', '0 0010110 0110 11110'],
  ['(8008)22063023', '1000 0000 0000 1000', '00 0010110 0110 11110 10111'],
])('holds %s after the EPC', (element, ...parts) => {
  expect(encodeEpc(ITEM + element, { scheme: 'sgtin+', filter: 3 })).toBe(withData(...parts));
  expect(describeEpc(`${withData(...parts)}0000`).elementString).toBe(ITEM + element);
});

it.each([
  [[0x20, 0x61, 0x5b], 'id.a.com'],
  [[0x1f, 0x61, 0, 55], 'www.a.de'],
  [[0x23, 0x61, 1, 116], 'www.a.zw'],
  [[0x1e, 0x61, 2, 25], 'qr.a.co.uk'],
])('reads the host name %j as %s', (units, hostname) => {
  expect(describeEpc(withHost(...units)).hostname).toBe(hostname);
});

it.each([
  ['an unknown AI', ['0000 0101 1111 1111'], 'no known application identifier'],
  ['a month of 13', ['0001 0101', '0010110 1101 00001'], '(15) is "221301"'],
  ['a second serial', ['0010 0001', '000 00001 0111'], '(21) twice'],
  ['a lot that is cut off', ['0001 0000', '100 10100'], 'ends in the middle of (10)'],
])('keeps the identity and the earlier data before %s', (_name, parts, words) => {
  expect(describeEpc(withData('0001 0111', '0010110 0110 11110', ...parts))).toMatchObject({
    elementString: `${ITEM}(17)220630`,
    dataProblem: expect.stringContaining(words),
  });
});

it.each([
  ['F73795211411234548566CB0AFC4', 'bad-field', 'check digit'],
  ['F737952114112345A8566CB0AFC4', 'bad-field', '(01)'],
  ['FB3F2CDE795211411234538566CB0AFC4000', 'bad-field', 'kind of date'],
  ['F73795211411234538566CB0AFC4BEEF', 'trailing-data', 'after 111 bits'],
  [withHost(0x61, 0x2f, 0x61), 'bad-field', 'host name'],
  [withHost(0x61, 3, 100), 'bad-field', 'host name'],
])('says why %s is no EPC', (hex, reason, words) => {
  expect(describeEpc(hex)).toMatchObject({
    kind: 'unknown',
    reason,
    message: expect.stringContaining(words),
  });
});

it.each([
  [ITEM, { filter: undefined }, 'invalid-option', 'filter'],
  [ITEM, { filter: 8 }, 'invalid-field', '0 to 7'],
  [ITEM, { scheme: 'sgtn+' }, 'invalid-option', 'none of sgtin+'],
  [ITEM, { scheme: 'sscc+' }, 'invalid-key', '(00)'],
  [ITEM, { scheme: 'dsgtin+' }, 'invalid-key', 'needs a date'],
  [ITEM, { scheme: 'sgtin++' }, 'invalid-option', 'hostname option'],
  [ITEM, { hostname: 'example.com' }, 'invalid-option', 'Use sgtin++'],
  [
    'https://example.com/shop/01/79521141123453/21/1',
    { scheme: 'sgtin++' },
    'invalid-field',
    'example.com/shop',
  ],
  ['(01)79521141123453', {}, 'invalid-key', 'add (21)'],
  [`${ITEM}(17)270230`, {}, 'invalid-field', '(17) is "270230"'],
  [`${ITEM}(3106)000001`, {}, 'invalid-key', '(3106)'],
  [`${ITEM}(91)${'/'.repeat(60)}`, {}, 'invalid-field', 'at most 496'],
  ['urn:epc:id:sgtin:0614141.8123456.1', {}, 'invalid-uri', 'item reference'],
  ['(8003)09521141123454', { scheme: 'grai+' }, 'invalid-key', 'not a complete value'],
])('refuses %s with %j', (text, options, code, words) => {
  expect(() => encodeEpc(text, { scheme: 'sgtin+', filter: 1, ...options })).toThrow(gs1Error(code, words));
});
