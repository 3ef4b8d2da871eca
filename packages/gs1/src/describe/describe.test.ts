import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import {
  canonicalLink,
  decodeEpc,
  describeEpc,
  encodeEpc,
  epcisMapper,
  epcMatcher,
  Gs1Error,
  hexToText,
  resolveEpc,
  textToHex,
} from '../index.js';

const SGTIN = '3074257BF7194E4000001A85';
const ITEM = '(01)80614141123458(21)6789';
const LINK = 'https://id.gs1.org/01/80614141123458/21/6789';
const seeded = { seed: 16, numRuns: 300 };
const plus = (text, scheme = 'sgtin+') => encodeEpc(text, { scheme, filter: 1 });

it('describes an EPC with a tag URI by the same fields as decodeEpc', () => {
  const fields = { ...decodeEpc(SGTIN), ok: undefined };
  expect(describeEpc(SGTIN)).toEqual({
    ...fields,
    kind: 'gs1',
    label: ITEM,
    uri: fields.idUri,
    serial: '6789',
    canonicalLink: LINK,
  });
});

it('gives one canonical link for an object in any scheme and any form', () => {
  const tags = [SGTIN, plus(ITEM), plus(`${ITEM}(17)270630(10)A`, 'dsgtin+')];
  const forms = [
    `${ITEM}(10)A`,
    'https://a.example/x/01/80614141123458/10/A/21/6789?17=270630',
    'urn:epc:id:sgtin:0614141.812345.6789',
  ];
  expect(
    new Set([...tags.map((hex) => describeEpc(hex).canonicalLink), ...forms.map(canonicalLink)]),
  ).toEqual(new Set([LINK]));
  expect(canonicalLink('(414)0614141123452(254)0')).toBe(canonicalLink('urn:epc:id:sgln:0614141.12345.0'));
});

it("leaves the leading zero of a GRAI's element out of its key", () => {
  const uri = 'urn:epc:id:grai:0614141.12345.400';
  expect(decodeEpc(encodeEpc(uri, { filter: 0 })).key).toBe('0614141123452400');
  expect(describeEpc(plus(uri, 'grai+'))).toMatchObject({ key: '0614141123452400', serial: '400' });
});

it.each([
  ['AB#1', '%23'],
  ['AB?1', '%3F'],
  ['AB?', '%3F'],
  ['AB/1/C', 'exactly one of the keys|%2F'],
  ['AB/C/1', '%2F'],
  ['AB?10=X&Y', '%26'],
])('refuses a link that would be cut short in %s', (serial, advice) => {
  const link = `https://id.gs1.org/01/80614141123458/21/${serial}`;
  expect(() => encodeEpc(link, { filter: 1, companyPrefixDigits: 7 })).toThrow(new RegExp(advice));
  expect(() => canonicalLink(link)).toThrow(Gs1Error);
});

describe('gdti-113', () => {
  it('keeps the leading zeros of up to 17 digits, and is written only when asked for', () => {
    const serials = fc.string({
      unit: fc.constantFrom(...'0123456789'),
      minLength: 1,
      maxLength: 17,
      size: 'max',
    });
    const property = fc.property(serials, (serial) => {
      const tagUri = `urn:epc:tag:gdti-113:3.0614141.12345.${serial}`;
      const description = describeEpc(encodeEpc(tagUri));
      expect(description).toMatchObject({ scheme: 'gdti-113', tagUri, key: `0614141123452${serial}` });
      expect(encodeEpc(description.idUri, { filter: 3 })).not.toMatch(/^3A/);
      expect(epcMatcher('urn:epc:idpat:gdti:0614141.*.*')(description)).toBe(true);
    });
    fc.assert(property, seeded);
  });

  it('has the layout of gdti-96 up to its serial, which is held behind a 1', () => {
    expect(encodeEpc('urn:epc:tag:gdti-113:3.0614141.12345.006847')).toBe('3A74257BF460720000000007AE7F8000');
  });
});

describe('text', () => {
  it.each([
    ['426F782D30303432', 'Box-0042'],
    ['426F782D3030343200000000', 'Box-0042'],
    ['00000000426F782D30303432', 'Box-0042'],
    ['426F782D3030343220202020', 'Box-0042'],
    ['32313700', '217'],
    ['4BC3A47365000000', 'Käse'],
    // Its first word would give the length of the rest, as a PC word does.
    [textToHex('Box-0042 of shelf7'), 'Box-0042 of shelf7'],
  ])('%s is %s', (hex, text) => {
    expect(describeEpc(hex)).toMatchObject({ kind: 'text', text, label: `"${text}"` });
    expect(resolveEpc(hex)).toEqual({ epc: hex });
  });

  it.each([
    '000000000000000000000000',
    '000000000000000000000041',
    '000000000000000000212345',
    '1B5B324A41414141',
    'E280AE4142434445',
  ])('%s is none', (hex) => expect(describeEpc(hex)).toMatchObject({ kind: 'unknown', label: '' }));

  it('shows both readings of digits that are also a valid GS1 EPC', () => {
    expect(describeEpc(textToHex('1234', { words: 6 }))).toMatchObject({
      kind: 'gs1',
      text: '1234',
      label: expect.stringMatching(/^"1234" or \(00\)/),
    });
  });

  it('comes back as it was written', () => {
    const texts = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/\p{C}/u.test(text));
    fc.assert(
      fc.property(texts, (text) => hexToText(textToHex(text)) === text),
      seeded,
    );
  });

  it.each([
    ['', {}, 'at least one'],
    ['a\nb', {}, 'not a printable'],
    ['Käse', { words: 2 }, 'takes 5 bytes, and there is room for 4'],
  ])('refuses %j', (text, options, words) => {
    expect(() => textToHex(text, options)).toThrow(gs1Error('invalid-field', words));
  });
});

describe('ISO identifiers', () => {
  // From the tests of a public library for ISO 17364.
  it.each([
    ['SPR 880', '4D04A0E38C21'],
    ['SCBX 2736', '4C3098832DF3DA18'],
    ['37SUN12345678999755512300FFFAS+123456', 'CF74D53B1CB3D35DB7E39E79DF5D75C72CF0C06186053AF1CB3D35DA1820'],
  ])('%s is %s', (identifier, epc) => {
    expect(resolveEpc(`iso:a1:${identifier}`)).toEqual({ epc, pcBits: 0x1a1 });
    expect(describeEpc(epc, '79A1')).toMatchObject({ kind: 'iso', afi: 'A1', identifier, label: identifier });
  });

  it('come back as they were written', () => {
    const property = fc.property(
      fc.stringMatching(/^[0-9A-Z][0-9A-Z +*./:@-]{0,60}[0-9A-Z]$/),
      (identifier) => {
        expect(describeEpc(resolveEpc(`iso:A3:${identifier}`).epc, '01A3').identifier).toBe(identifier);
      },
    );
    fc.assert(property, seeded);
  });

  it.each([
    [SGTIN, '31A2'],
    ['4D04A0E38C21', '19B0'],
  ])('are not seen in %s with the PC word %s', (hex, pc) => {
    const afi = pc.slice(2);
    expect(describeEpc(hex, pc)).toEqual({
      kind: 'iso',
      afi,
      hex,
      label: `ISO, AFI ${afi}`,
      uri: decodeEpc(hex, pc).rawUri,
    });
  });
});

describe('rail tags', () => {
  // Real tags, from the documentation of the Rust crate aei_tag_parser.
  it.each([
    ['2F3E06C007DB1E139000000000000331', 'QNSL 502', 'locomotive', 'right', 286],
    ['9EA488C030426A179000000000000331', 'IOCC 3088', 'railcar', 'right', 106],
    ['9EA488C5320CC01B9000000000000331', 'IOCC 85123', 'railcar', 'left', 192],
  ])('%s is %s', (hex, label, equipment, side, lengthDm) => {
    expect(describeEpc(hex)).toMatchObject({ kind: 'rail', label, equipment, side, lengthDm, axles: 4 });
    for (let bit = 64n; bit < 128n; bit++) {
      const damaged = (BigInt(`0x${hex}`) ^ (1n << bit)).toString(16).padStart(32, '0');
      expect(describeEpc(damaged).kind).not.toBe('rail');
    }
  });
});

it.each([
  [SGTIN.toLowerCase(), { epc: SGTIN }],
  ['F90095201234567891235', { epc: 'F90095201234567891235000' }],
  ['urn:epc:tag:sgtin-96:3.0614141.812345.6789', { epc: SGTIN, pcBits: 0 }],
  ['urn:epc:raw:32.x1234ABCD', { epc: '1234ABCD', pcBits: 0 }],
  ['urn:epc:raw:32.xA2.x1234ABCD', { epc: '1234ABCD', pcBits: 0x1a2 }],
  ['text:a:b', { epc: '613A6200', pcBits: 0 }],
])('resolves %s', (text, resolved) => {
  expect(resolveEpc(text)).toStrictEqual(resolved);
});

it.each([
  [`3000${SGTIN}`, 'pc-and-epc', 'PC word'],
  [ITEM, 'invalid-uri', 'does not fix the bits'],
  [`sgtin+:${ITEM}`, 'invalid-uri', 'a filter value'],
  [`text:${'x'.repeat(63)}`, 'invalid-field', 'at most 496'],
  ['iso:B0:ABC', 'invalid-field', 'none of A1 to A8'],
  ['iso:A1:abc', 'invalid-field', 'capital'],
])('does not resolve %s', (text, code, words) => {
  expect(() => resolveEpc(text)).toThrow(gs1Error(code, words));
});

it.each([
  ['80614141123458', true],
  ['urn:epc:idpat:sgtin:*.*.*', true],
  ['urn:epc:idpat:sgtin:0614141.812345.6789', true],
  ['urn:epc:idpat:sgtin:061414112.8345.*', true],
  ['urn:epc:idpat:sgtin:0614142.*.*', false],
  ['urn:epc:idpat:sgtin:0614141.812345.6788', false],
  ['urn:epc:idpat:sscc:*.*', false],
  ['urn:epc:pat:sgtin-96:*.*.*.*', false],
])('matches a dsgtin+ with %s: %s', (selector, matches) => {
  expect(epcMatcher(selector)(describeEpc(plus(`${ITEM}(17)270630`, 'dsgtin+')))).toBe(matches);
});

describe('EPCIS', () => {
  it('names a "+" tag by its canonical link', () => {
    const [event] = epcisMapper()({ type: 'arrived', time: 0, pc: '4000', epc: plus(`${ITEM}(10)A`) });
    expect(event.epcList).toEqual([LINK]);
  });

  it.each([
    { readPoint: 'urn:epc:id:sgln:0614141.777.{antenna}' },
    { readPoint: 'urn:epc:id:sgln:0614141.00777' },
    { bizLocation: [{ reader: 'dock 1', id: 'urn:epc:id:sgln:0614141.00777.{reader}' }] },
    { bizLocation: 'https://id.gs1.org/414/0614141007770' },
    { bizStep: 'https://ref.gs1.org/cbv/BizStep-recieving' },
    { disposition: 'cbv:Disp-in_transt' },
  ])('refuses %j', (options) => {
    expect(() => epcisMapper(options)).toThrow(gs1Error('invalid-option', Object.keys(options)[0]));
  });
});

describe('any input', () => {
  const hex = fc.string({ unit: fc.constantFrom(...'0123456789ABCDEF'), maxLength: 120, size: 'max' });
  const start = fc.oneof(
    fc.integer({ min: 0xe6, max: 0xfd }).map((header) => header.toString(16)),
    fc.constantFrom(
      '',
      '3A',
      '9E',
      'F7B795211411234538566CB0AFC',
      'FDB795211411234538566CB0AFC',
      'FAB952114',
    ),
  );

  it('is described, in printable words', () => {
    const property = fc.property(start, hex, fc.constantFrom(undefined, '3000', '31A1'), (head, tail, pc) => {
      const { label, message = '', dataProblem = '' } = describeEpc(head + tail, pc);
      expect(label + message + dataProblem).not.toMatch(/\p{C}/u);
    });
    fc.assert(property, { ...seeded, numRuns: 8000 });
  });

  it.each([undefined, null, 7, {}, 'F'.repeat(1e7)])(
    'that is no EPC is refused before it is read (%#)',
    (input) => {
      expect(describeEpc(input)).toMatchObject({ kind: 'unknown', reason: 'invalid-hex' });
    },
  );

  it('is resolved, or refused with a printable Gs1Error', () => {
    const heads = [
      '',
      'text:',
      'iso:A1:',
      'sgtin+:1:',
      `sgtin+:1:${ITEM}(`,
      `dsgtin++:1:${LINK}?`,
      'giai+:1:urn:epc:id:giai:',
      'itip+:0:urn:epc:id:itip:0614141.',
    ];
    const tail = fc.string({ unit: fc.constantFrom(...'00179AF.:&=%#/()\n\u001b\ud800é'), maxLength: 24 });
    const property = fc.property(fc.constantFrom(...heads), tail, (head, rest) => {
      try {
        expect(resolveEpc(head + rest).epc).toMatch(/^([0-9A-F]{4}){1,31}$/);
      } catch (error) {
        expect(error).toBeInstanceOf(Gs1Error);
        expect(error.message).toMatch(/^[ -~]+$/);
      }
    });
    fc.assert(property, { ...seeded, numRuns: 4000 });
  });
});
