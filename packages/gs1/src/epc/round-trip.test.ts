import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeEpc, encodeEpc, epcMatcher, Gs1Error, parseEpc, type Gs1Identity } from '../index.js';
import { TAG_URIS } from './tag-uris.fixture.js';

const seeded = { seed: 113, numRuns: 150 };
const pcFor = (hex: string) => ((hex.length / 4) << 11).toString(16).toUpperCase().padStart(4, '0');
const unpadded = (hex: string) => hex.replace(/0+$/, '');

describe.each(TAG_URIS)('%s', (scheme, tagUris) => {
  const identities = tagUris.map((uri) => decodeEpc(encodeEpc(uri)) as Gs1Identity);

  it('decodes what it encodes, with or without the PC word', () => {
    const property = fc.property(tagUris, (tagUri) => {
      const hex = encodeEpc(tagUri);
      expect(decodeEpc(hex)).toMatchObject({ ok: true, scheme, tagUri });
      expect(decodeEpc(hex, pcFor(hex))).toEqual(decodeEpc(hex));
      expect(parseEpc(hex.toLowerCase())).toBe(hex);
    });
    fc.assert(property, seeded);
  });

  it('gets the same bits from every form of the identity, and matches its own patterns', () => {
    const property = fc.property(identities, (identity) => {
      const { filter, fields, idUri, tagUri, digitalLink, elementString } = identity;
      const options = { scheme, filter, companyPrefixDigits: fields.companyPrefix?.length };
      // In an element string, a serial such as "(10)" cannot be told from the next element.
      const isPlain = !/\(\d+\)/.test(idUri);
      for (const form of [idUri, digitalLink, isPlain ? elementString : undefined]) {
        if (form !== undefined) expect(encodeEpc(form, options)).toBe(identity.hex);
      }
      expect(epcMatcher(idUri.replace(':id:', ':idpat:'))(identity)).toBe(true);
      expect(epcMatcher(tagUri.replace(':tag:', ':pat:'))(identity)).toBe(true);
    });
    fc.assert(property, seeded);
  });

  it('accepts a flipped bit only if the result encodes to those very bits', () => {
    const property = fc.property(identities, fc.nat(), ({ hex }, position) => {
      const bit = 1n << BigInt(position % (hex.length * 4 - 8));
      const damaged = (BigInt(`0x${hex}`) ^ bit).toString(16).toUpperCase();
      const identity = decodeEpc(damaged);
      if (identity.ok) expect(unpadded(encodeEpc(identity.tagUri))).toBe(unpadded(damaged));
      else expect(identity.reason).not.toBe('invalid-hex');
    });
    fc.assert(property, seeded);
  });

  it('decodes no EPC that has lost a word', () => {
    const property = fc.property(identities, ({ hex }) => !decodeEpc(hex.slice(0, -4)).ok);
    fc.assert(property, seeded);
  });

  it('recognises its PC word in front', () => {
    const property = fc.property(identities, ({ hex }) => {
      const pc = pcFor(hex);
      expect(decodeEpc(pc + hex)).toMatchObject({ reason: 'pc-and-epc', pc, hex });
    });
    fc.assert(property, seeded);
  });
});

it('meets any text with a result or a Gs1Error whose message is printable', () => {
  const starts = ['', '30', 'TAG=', '(01)', 'https://a/01/', 'urn:epc:raw:', 'urn:epc:id:adi:'];
  const start = fc.constantFrom(...starts, 'urn:epc:tag:giai-202:1.0614141.', 'urn:epc:pat:sgtin-96:*.');
  const rest = fc.string({ unit: fc.constantFrom(...'0019AF.*[-]%x/()\n\u001b\ud800é'), maxLength: 30 });
  const property = fc.property(start, rest, (head, tail) => {
    expect(() => decodeEpc(head + tail)).not.toThrow();
    for (const call of [parseEpc, encodeEpc, epcMatcher]) {
      try {
        call(head + tail);
      } catch (error) {
        expect(error).toBeInstanceOf(Gs1Error);
        expect((error as Error).message).toMatch(/^[ -~]+$/);
      }
    }
  });
  fc.assert(property, { ...seeded, numRuns: 2000 });
});
