import { expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import { parseEpc } from '../index.js';

const SGTIN = '3074257BF7194E4000001A85';

it.each([
  '3074257bf7194e4000001a85',
  '\uFEFF 3074 257B\u00A0F719 4E40\t0000 1A85\r\n',
  '30:74:25:7B:F7:19:4E:40:00:00:1A:85',
  '3074-257B-F719-4E40-0000-1A85',
  '0x3074257B 0xF7194E40 0x00001A85',
  ' urn:epc:tag:sgtin-96:3.0614141.812345.6789 ',
  'URN:EPC:TAG:SGTIN-96:3.0614141.812345.6789',
  `urn:epc:raw:96.x${SGTIN.toLowerCase()}`,
  `urn:epc:raw:96.xA2.x${SGTIN}`,
  `urn:epc:raw:96.${BigInt(`0x${SGTIN}`)}`,
])('reads %j', (text) => {
  expect(parseEpc(text)).toBe(SGTIN);
});

it('takes 1 to 31 words, and keeps leading zeros', () => {
  expect(parseEpc('0001')).toBe('0001');
  expect(parseEpc('urn:epc:raw:32.1')).toBe('00000001');
  expect(parseEpc('a'.repeat(124))).toBe('A'.repeat(124));
});

it('pads a complete encoding to whole words', () => {
  expect(parseEpc('3B0E0CF5E76C9047759AD00373DC7602E7200')).toBe('3B0E0CF5E76C9047759AD00373DC7602E7200000');
});

it.each([
  ['  ', 'invalid-hex', 'no digits'],
  [SGTIN.slice(0, -1), 'invalid-hex', '23 digits'],
  [`${SGTIN}0`, 'invalid-hex', '25 digits'],
  ['3O74', 'invalid-hex', '"O" is not a hex digit'],
  ['\u001b[2J', 'invalid-hex', '"\\u001b" is not'],
  ['3.07426E+23', 'invalid-hex', 'spreadsheet'],
  ['A'.repeat(128), 'invalid-hex', 'at most 496'],
  [' '.repeat(2000), 'invalid-hex', 'over 1024'],
  ['TAG=3000E20', 'invalid-hex', 'cut short'],
  ['TAG=3000E2003411', 'invalid-hex', 'cut short'],
  [1234 as never, 'invalid-hex', 'Pass a string'],
  ['urn:epc:id:sgtin:0614141.812345.6789', 'invalid-uri', 'filter value'],
  ['(01)80614141123458(21)6789', 'invalid-uri', 'tag URI'],
  ['urn:epc:raw:96.x1234', 'invalid-uri', 'its value has 16'],
  ['urn:epc:raw:16.65536', 'invalid-uri', 'its value has 20'],
  ['urn:epc:raw:12.x123', 'invalid-uri', 'multiple of 16'],
  ['urn:epc:raw:99999999999999984.1', 'invalid-uri', '496'],
  ['urn:epc:raw:x1234', 'invalid-uri', 'a length in bits'],
] as const)('names the cause (%#)', (text, code, words) => {
  expect(() => parseEpc(text)).toThrow(gs1Error(code, words));
});
