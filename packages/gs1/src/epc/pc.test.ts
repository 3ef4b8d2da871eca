import { expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import { decodeEpc, parseEpc } from '../index.js';

const EPC = 'E2003411B801010861355058';

it.each([
  [`3000${EPC}`, '3000', EPC],
  [`3400 ${EPC}`, '3400', EPC],
  [`31A2${EPC}`, '31A2', EPC],
  [`3001${EPC}`, '3001', EPC],
  [`TAG=3000${EPC}`, '3000', EPC],
  [`tag=3000${EPC.toLowerCase()} 908250 02 A 7 Q 1F2E\r\n`, '3000', EPC],
  [`3000${EPC} 908250 00 01 02 03 4 1F2E`, '3000', EPC],
  [`TAG=3A000080${EPC}`, '3A00', EPC],
  [`TAG=420080800001${EPC}`, '4200', EPC],
  [`4000${EPC}00000001`, '4000', `${EPC}00000001`],
  ['3000000000000000000000010000', '3000', '000000000000000000010000'],
  ['2800E2003411B80101086135', '2800', 'E2003411B80101086135'],
  ['TAG=2C00257BF46072000000162E', '2C00', '257BF46072000000162E'],
])('says that %j starts with a PC word', (text, pc, hex) => {
  expect(decodeEpc(text)).toEqual({ ok: false, reason: 'pc-and-epc', message: expect.any(String), pc, hex });
  expect(() => parseEpc(text)).toThrow(gs1Error('pc-and-epc', `alone: ${hex}.`));
});

it.each([
  ['an SGTIN-96 that starts like a PC word', '3000E2003411B80101086135', 'sgtin-96'],
  ['a GDTI-96, whose first word always counts the rest', '2C00257BF46070000000162E', 'gdti-96'],
  ['an ADI of eight words, likewise', '3B0204C8D72C001CC5F1C79CB4D35000', 'adi-var'],
  ['an SGTIN-96 with a word of padding', '3074257BF7194E4000001A850000', 'sgtin-96'],
  ['a random 96-bit EPC whose first word happens to fit', '29C47A11B801010861355058', undefined],
])('takes %s for an EPC', (_case, hex, scheme) => {
  expect(parseEpc(hex)).toBe(hex);
  expect(decodeEpc(hex)).toMatchObject(scheme ? { scheme } : { reason: 'unknown-header' });
});

it('offers a raw URI for the rare EPC that only looks like both', () => {
  const rawUri = `urn:epc:raw:112.x3000${EPC}`;
  expect(() => parseEpc(`3000${EPC}`)).toThrow(rawUri);
  expect(parseEpc(rawUri)).toBe(`3000${EPC}`);
});

it('does not guess when it is given the PC word', () => {
  expect(decodeEpc(`3000${EPC}`, '3800')).toMatchObject({ ok: true, scheme: 'sgtin-96' });
});
