import { quote } from '../error.js';
import type { Coding } from './coding.js';
import { PARTITIONS, type Partition } from './partition.js';

/** The name of a part of an EPC. Each scheme has a few of them. */
export type EpcFieldName =
  | 'companyPrefix'
  | 'itemReference'
  | 'serialReference'
  | 'locationReference'
  | 'extension'
  | 'assetType'
  | 'assetReference'
  | 'serviceReference'
  | 'documentType'
  | 'partReference'
  | 'couponReference'
  | 'piece'
  | 'total'
  | 'managerNumber'
  | 'objectClass'
  | 'cageOrDodaac'
  | 'partNumber'
  | 'serial';

/** One dot-separated part of a tag URI. */
export interface Field {
  readonly name: EpcFieldName | 'filter';
  /** The coding, given the value of the field before. */
  coding(previous: string): Coding;
}

export function field(name: Field['name'], coding: Coding): Field {
  return { name, coding: () => coding };
}

/** The field after the company prefix, whose size depends on the prefix's. */
export function afterPrefix(name: EpcFieldName, sized: (prefix: Partition) => Coding): Field {
  const codings = new Map<number, Coding>();
  return {
    name,
    coding: (prefix) => {
      const partition = PARTITIONS.find(({ digits }) => digits === prefix.length);
      if (partition === undefined) throw new RangeError(`The ${name} follows an unchecked company prefix.`);
      const coding = codings.get(prefix.length) ?? sized(partition);
      codings.set(prefix.length, coding);
      return coding;
    },
  };
}

/** The name in words, such as `company prefix`. */
export function label({ name }: Field): string {
  if (name === 'cageOrDodaac') return 'CAGE code or DoDAAC';
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function describeMisfit(misfit: Field, coding: Coding, value: string): string {
  return `the ${label(misfit)} is ${quote(value)} and must be ${coding.rule}`;
}
