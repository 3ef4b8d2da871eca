import { describe, expect, it } from 'vitest';
import { decodeEpc, encodeEpc } from '../index.js';

const SGTIN = '3074257BF7194E4000001A85';

it('gives every form of an SGTIN', () => {
  expect(decodeEpc(SGTIN.toLowerCase())).toStrictEqual({
    ok: true,
    hex: SGTIN,
    scheme: 'sgtin-96',
    filter: 3,
    tagUri: 'urn:epc:tag:sgtin-96:3.0614141.812345.6789',
    idUri: 'urn:epc:id:sgtin:0614141.812345.6789',
    fields: { companyPrefix: '0614141', itemReference: '812345', serial: '6789' },
    key: '80614141123458',
    gtin: '80614141123458',
    elementString: '(01)80614141123458(21)6789',
    digitalLink: 'https://id.gs1.org/01/80614141123458/21/6789',
  });
});

it('gives a GID no filter and no key', () => {
  expect(Object.keys(decodeEpc('350007AB70425D4000000586'))).toEqual([
    'ok',
    'hex',
    'scheme',
    'tagUri',
    'idUri',
    'fields',
  ]);
});

it.each([
  ['sgtin-198:3.0614141.712345.32a%2Fb', '(01)70614141123451(21)32a/b', '01/70614141123451/21/32a%2Fb'],
  ['sgtin-198:3.0614141.712345.0+(%25)', '(01)70614141123451(21)0+(%)', '01/70614141123451/21/0%2B%28%25%29'],
  ['sscc-96:3.0614141.1234567890', '(00)106141412345678908', '00/106141412345678908'],
  ['sgln-96:3.0614141.12345.5678', '(414)0614141123452(254)5678', '414/0614141123452/254/5678'],
  ['sgln-96:3.061414112345..0', '(414)0614141123452', '414/0614141123452'],
  ['grai-96:3.0614141.12345.5678', '(8003)006141411234525678', '8003/006141411234525678'],
  [
    'giai-96:3.061414.4611686018427387903',
    '(8004)0614144611686018427387903',
    '8004/0614144611686018427387903',
  ],
  ['gsrn-96:3.0614141.1234567890', '(8018)061414112345678902', '8018/061414112345678902'],
  ['gsrnp-96:3.0614141.1234567890', '(8017)061414112345678902', '8017/061414112345678902'],
  ['gdti-96:3.0614141.12345.5678', '(253)06141411234525678', '253/06141411234525678'],
  [
    'cpi-var:3.0614141.5PQ7%2FZ43.12345',
    '(8010)06141415PQ7/Z43(8011)12345',
    '8010/06141415PQ7%2FZ43/8011/12345',
  ],
  ['sgcn-96:3.4012345.67890.04711', '(255)401234567890104711', '255/401234567890104711'],
  [
    'itip-110:0.4012345.012345.01.02.981',
    '(8006)040123451234560102(21)981',
    '8006/040123451234560102/21/981',
  ],
])('gives the key of %s', (body, elementString, path) => {
  expect(decodeEpc(encodeEpc(`urn:epc:tag:${body}`))).toMatchObject({
    elementString,
    digitalLink: `https://id.gs1.org/${path}`,
  });
});

describe('input that is not a GS1 EPC', () => {
  it.each([
    ['E2003411B801010861355058', 'unknown-header', 'header E2'],
    ['F73795211411234538566CB0AFC4', 'unknown-header', 'version 2'],
    ['3A74257BF46072000000000162E00000', 'unknown-header', 'gdti-113'],
    ['3074257BF7194E4000001A8', 'too-few-bits', '92 bits'],
    ['3174257BF4499602D200', 'too-few-bits', 'sscc-96'],
    ['3', 'too-few-bits', 'header'],
    ['307C257BF7194E4000001A85', 'bad-partition', 'partition is 7'],
    ['3077FFFFFF194E4000001A85', 'bad-field', 'company prefix is "16777215'],
    ['3074257BF7FFFFC000001A85', 'bad-field', 'item reference is "1048575"'],
    ['3260393243F1660000000001', 'bad-field', 'location reference is "1" and must be empty'],
    ['3174257BF4499602D2000001', 'bad-field', 'reserved bits'],
    ['3F74F4E4E612640000000002', 'bad-field', 'serial'],
    ['3F74F4E4E612640000000001', 'bad-field', 'serial'],
    ['2F320494147455900000162E', 'bad-field', 'CAGE code'],
    ['3674257BF6B7A640000000000000000000000000000000000000', 'bad-field', 'serial is ""'],
    ['3674257BF6B7A659B2C2BF100000000000000000000010000000', 'bad-field', '\\u0000'],
    [`${SGTIN}DEADBEEF`, 'trailing-data', 'after 96 bits'],
  ])('%s: %s', (hex, reason, words) => {
    expect(decodeEpc(hex)).toEqual({
      ok: false,
      reason,
      message: expect.stringContaining(words),
      hex,
      rawUri: `urn:epc:raw:${hex.length * 4}.x${hex}`,
    });
  });

  it.each(['', '3074257BF7194E4000001A8G', 'F'.repeat(128), '0'.repeat(1e6), undefined as never])(
    'is no hex at all (%#)',
    (text) => {
      expect(decodeEpc(text)).toEqual({ ok: false, reason: 'invalid-hex', message: expect.any(String) });
    },
  );

  it('has the ISO bit, whatever its bits would decode to', () => {
    expect(decodeEpc(SGTIN, '31a2')).toMatchObject({ reason: 'iso', rawUri: `urn:epc:raw:96.xA2.x${SGTIN}` });
  });

  it('is an empty EPC on a tag', () => {
    expect(decodeEpc('', '0000')).toMatchObject({ reason: 'too-few-bits', rawUri: 'urn:epc:raw:0.x' });
  });

  it('has a malformed PC word', () => {
    expect(decodeEpc(SGTIN, '30')).toMatchObject({ reason: 'invalid-hex' });
  });
});

it('ignores surplus bits that were read from a tag, as the standard says', () => {
  expect(decodeEpc(`${SGTIN}DEADBEEF`, '4000')).toMatchObject({ ok: true, gtin: '80614141123458' });
});
