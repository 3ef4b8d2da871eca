import { BitReader, bitsToHex, toBits } from './bits.js';
import { describeMisfit } from './field.js';
import { HEADER_BITS, SCHEMES, type Scheme } from './table.js';

/** Hex that starts with a valid encoding. */
export interface Decoded {
  readonly scheme: Scheme;
  /** One for each field of the scheme. */
  readonly values: readonly string[];
  /** How many bits the encoding takes. */
  readonly bits: number;
  readonly restIsZero: boolean;
}

export interface Undecodable {
  readonly reason: 'unknown-header' | 'too-few-bits' | 'bad-partition' | 'bad-field';
  readonly problem: string;
}

const BY_HEADER = new Map(SCHEMES.map((scheme) => [scheme.header, scheme]));

function unknownHeader(header: string): Undecodable {
  return { reason: 'unknown-header', problem: `no scheme of the Tag Data Standard has the header ${header}` };
}

/** Hex that starts with a scheme's header, and is not a valid encoding in that scheme. */
export function misfitOfHeader(scheme: string, reason: Undecodable['reason'], why: string): Undecodable {
  return { reason, problem: `its header is that of ${scheme}, but ${why}` };
}

/** Takes valid hex apart. */
export function readBinary(hex: string): Decoded | Undecodable {
  const header = hex.slice(0, 2);
  if (header.length < 2) return { reason: 'too-few-bits', problem: 'it is too short to have a header' };
  const scheme = BY_HEADER.get(parseInt(header, 16));
  if (scheme === undefined) return unknownHeader(header);

  const fail = (reason: Undecodable['reason'], why: string): Undecodable =>
    misfitOfHeader(scheme.name, reason, why);
  const tooShort = (): Undecodable => fail('too-few-bits', `it ends early, after ${hex.length * 4} bits`);

  const reader = new BitReader(hex);
  reader.read(HEADER_BITS);
  const values: string[] = [];
  for (const field of scheme.fields) {
    const coding = field.coding(values.at(-1) ?? '');
    const value = coding.read(reader);
    if (reader.overrun) return tooShort();
    if (field.name === 'companyPrefix' && value === '') return fail('bad-partition', 'its partition is 7');
    if (!coding.accepts(value)) return fail('bad-field', describeMisfit(field, coding, value));
    values.push(value);
  }
  const reserved = reader.read(scheme.reservedBits);
  if (reader.overrun) return tooShort();
  if (reserved !== 0n) return fail('bad-field', 'its reserved bits are not zero');
  return { scheme, values, bits: reader.position, restIsZero: reader.restIsZero };
}

/** Puts one value for each field together, as hex in whole words. */
export function writeBinary(
  scheme: Scheme,
  values: readonly string[],
): string | { readonly problem: string } {
  let bits = toBits(scheme.header, HEADER_BITS);
  for (const [index, field] of scheme.fields.entries()) {
    const coding = field.coding(values[index - 1] ?? '');
    const value = values[index] ?? '';
    if (!coding.accepts(value)) return { problem: describeMisfit(field, coding, value) };
    bits += coding.write(value);
  }
  return bitsToHex(bits + '0'.repeat(scheme.reservedBits));
}
