// The binary schemes of GS1's EPC Tag Data Standard 1.13, and `gdti-113`, which it had withdrawn.
import type { Coding } from './coding.js';
import { afterPrefix, field, type EpcFieldName, type Field } from './field.js';
import { digitString, fixedDigits, integer } from './number-codings.js';
import { companyPrefix, type Partition } from './partition.js';
import {
  ADI_PART,
  ADI_SERIAL,
  CPI_REFERENCE,
  cageOrDodaac,
  sevenBitText,
  sixBitText,
} from './text-codings.js';

/** The name of a binary scheme, as it stands in a tag URI. */
export type EpcScheme =
  | `sgtin-${96 | 198}`
  | 'sscc-96'
  | `sgln-${96 | 195}`
  | `grai-${96 | 170}`
  | `giai-${96 | 202}`
  | 'gsrn-96'
  | 'gsrnp-96'
  | `gdti-${96 | 174}`
  | `cpi-${96 | 'var'}`
  | 'sgcn-96'
  | `itip-${110 | 212}`
  | 'gid-96'
  | 'usdod-96'
  | 'adi-var';

export interface Scheme {
  readonly name: EpcScheme | 'gdti-113';
  /** The name without its size, as it stands in a pure-identity URI. */
  readonly family: string;
  readonly header: number;
  /** The fields of the tag URI, in the order of their bits. */
  readonly fields: readonly Field[];
  /** 1 if the first field is a filter value, which is no part of the identity. */
  readonly filterFields: 0 | 1;
  /** Zeros after the last field. */
  readonly reservedBits: number;
}

export const HEADER_BITS = 8;

function scheme(name: Scheme['name'], header: number, fields: readonly Field[], reservedBits = 0): Scheme {
  const family = name.slice(0, name.indexOf('-'));
  return { name, family, header, fields, filterFields: fields[0]?.name === 'filter' ? 1 : 0, reservedBits };
}

/** How every scheme with a GS1 key starts: a filter, the company prefix and the company's own reference. */
function keyed(reference: EpcFieldName, sized: (prefix: Partition) => Coding): Field[] {
  return [field('filter', integer(3)), field('companyPrefix', companyPrefix), afterPrefix(reference, sized)];
}

/** A key whose prefix and reference together have a fixed number of bits and of digits. */
function numericKey(reference: EpcFieldName, bits: number, digits: number): Field[] {
  return keyed(reference, (prefix) => fixedDigits(bits - prefix.bits, digits - prefix.digits));
}

function serial(coding: Coding): Field {
  return field('serial', coding);
}

const GTIN = numericKey('itemReference', 44, 13);
const GLN = numericKey('locationReference', 41, 12);
const GRAI = numericKey('assetType', 44, 12);
const GSRN = numericKey('serviceReference', 58, 17);
const GDTI = numericKey('documentType', 41, 12);
const ITIP = [...GTIN, field('piece', fixedDigits(7, 2)), field('total', fixedDigits(7, 2))];
const SHORT_GIAI = keyed('assetReference', ({ bits }) => integer(82 - bits));
const LONG_GIAI = keyed('assetReference', ({ bits, digits }) => sevenBitText(188 - bits, 30 - digits));
const SHORT_CPI = keyed('partReference', ({ bits, digits }) => integer(51 - bits, 15 - digits));
const LONG_CPI = keyed('partReference', ({ digits }) => sixBitText(CPI_REFERENCE, 1, 30 - digits));

/** Within a family, the shorter scheme comes first. */
export const SCHEMES: readonly Scheme[] = [
  scheme('sgtin-96', 0x30, [...GTIN, serial(integer(38))]),
  scheme('sgtin-198', 0x36, [...GTIN, serial(sevenBitText(140))]),
  scheme('sscc-96', 0x31, numericKey('serialReference', 58, 17), 24),
  scheme('sgln-96', 0x32, [...GLN, field('extension', integer(41))]),
  scheme('sgln-195', 0x39, [...GLN, field('extension', sevenBitText(140))]),
  scheme('grai-96', 0x33, [...GRAI, serial(integer(38))]),
  scheme('grai-170', 0x37, [...GRAI, serial(sevenBitText(112))]),
  scheme('giai-96', 0x34, SHORT_GIAI),
  scheme('giai-202', 0x38, LONG_GIAI),
  scheme('gsrn-96', 0x2d, GSRN, 24),
  scheme('gsrnp-96', 0x2e, GSRN, 24),
  scheme('gdti-96', 0x2c, [...GDTI, serial(integer(41))]),
  scheme('gdti-113', 0x3a, [...GDTI, serial(digitString(58, 17))]),
  scheme('gdti-174', 0x3e, [...GDTI, serial(sevenBitText(119))]),
  scheme('cpi-96', 0x3c, [...SHORT_CPI, serial(integer(31))]),
  scheme('cpi-var', 0x3d, [...LONG_CPI, serial(integer(40, 12))]),
  scheme('sgcn-96', 0x3f, [...numericKey('couponReference', 41, 12), serial(digitString(41, 12))]),
  scheme('itip-110', 0x40, [...ITIP, serial(integer(38))]),
  scheme('itip-212', 0x41, [...ITIP, serial(sevenBitText(140))]),
  scheme('gid-96', 0x35, [
    field('managerNumber', integer(28)),
    field('objectClass', integer(24)),
    serial(integer(36)),
  ]),
  scheme('usdod-96', 0x2f, [
    field('filter', integer(4)),
    field('cageOrDodaac', cageOrDodaac(8)),
    serial(integer(36)),
  ]),
  scheme('adi-var', 0x3b, [
    field('filter', integer(6)),
    field('cageOrDodaac', cageOrDodaac(6)),
    field('partNumber', sixBitText(ADI_PART, 0, 32)),
    serial(sixBitText(ADI_SERIAL, 1, 30)),
  ]),
];

/** The names of the fields of a family's pure-identity URI. */
export function identityFieldNames(family: string): Field['name'][] {
  const { fields = [], filterFields } = SCHEMES.find((each) => each.family === family) ?? {};
  return fields.slice(filterFields).map(({ name }) => name);
}
