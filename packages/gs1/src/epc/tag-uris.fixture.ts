// Valid tag URIs for each scheme. The limits are spelled out apart from the scheme table, so that they check it.
import fc from 'fast-check';
import type { EpcScheme } from '../index.js';

type Text = fc.Arbitrary<string>;

const DIGITS = '0123456789';
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const GS1 = [...DIGITS, ...CAPITALS, ...CAPITALS.toLowerCase(), ..."!'()*+,-.:;=_"];
const ESCAPES = ['%22', '%25', '%26', '%2F', '%3C', '%3E', '%3F'];
const ADI = [...DIGITS, ...CAPITALS, '-', '%2F'];
const ASSET_BITS: Record<number, number> = { 12: 42, 11: 45, 10: 48, 9: 52, 8: 55, 7: 58, 6: 62 };

const text = (units: Iterable<string>, minLength: number, maxLength: number): Text =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: 'max' });
const digits = (count: number) => text(DIGITS, count, count);
const below = (limit: bigint) => fc.bigInt(0n, limit - 1n).map(String);
const bits = (count: number) => below(2n ** BigInt(count));
const serial = (maxLength: number) => text([...GS1, ...ESCAPES], 1, maxLength);
const dotted = (...parts: Text[]) => fc.tuple(...parts).map((values) => values.join('.'));
const cage = text(`${DIGITS}${CAPITALS}`.replace(/[IO]/g, ''), 5, 6);

const keyed = (reference: (prefixDigits: number) => Text, ...rest: Text[]) =>
  fc
    .integer({ min: 6, max: 12 })
    .chain((length) => dotted(bits(3), digits(length), reference(length), ...rest));
const numeric = (total: number, ...rest: Text[]) => keyed((length) => digits(total - length), ...rest);

const BODIES: Record<EpcScheme, Text> = {
  'sgtin-96': numeric(13, bits(38)),
  'sgtin-198': numeric(13, serial(20)),
  'sscc-96': numeric(17),
  'sgln-96': numeric(12, bits(41)),
  'sgln-195': numeric(12, serial(20)),
  'grai-96': numeric(12, bits(38)),
  'grai-170': numeric(12, serial(16)),
  'giai-96': keyed((length) => bits(ASSET_BITS[length]!)),
  'giai-202': keyed((length) => serial(30 - length)),
  'gsrn-96': numeric(17),
  'gsrnp-96': numeric(17),
  'gdti-96': numeric(12, bits(41)),
  'gdti-174': numeric(12, serial(17)),
  'cpi-96': keyed((length) => below(10n ** BigInt(15 - length)), bits(31)),
  'cpi-var': keyed((length) => text([...ADI, '%23'], 1, 30 - length), below(10n ** 12n)),
  'sgcn-96': numeric(12, text(DIGITS, 1, 12)),
  'itip-110': numeric(13, digits(2), digits(2), bits(38)),
  'itip-212': numeric(13, digits(2), digits(2), serial(20)),
  'gid-96': dotted(bits(28), bits(24), bits(36)),
  'usdod-96': dotted(bits(4), cage, bits(36)),
  'adi-var': dotted(
    bits(6),
    cage,
    text(ADI, 0, 32),
    fc.oneof(
      text(ADI, 1, 30),
      text(ADI, 1, 29).map((rest) => `%23${rest}`),
    ),
  ),
};

export const TAG_URIS = Object.entries(BODIES).map(
  ([scheme, body]) => [scheme as EpcScheme, body.map((fields) => `urn:epc:tag:${scheme}:${fields}`)] as const,
);
