import { toBits } from './bits.js';
import type { Coding } from './coding.js';

/** The size of the company prefix. The field after it gets the bits and digits that are left. */
export interface Partition {
  readonly digits: number;
  readonly bits: number;
}

const PARTITION_BITS = 3;

/** Indexed by the partition value. Every scheme that has a company prefix sizes it this way. */
export const PARTITIONS: readonly Partition[] = [
  { digits: 12, bits: 40 },
  { digits: 11, bits: 37 },
  { digits: 10, bits: 34 },
  { digits: 9, bits: 30 },
  { digits: 8, bits: 27 },
  { digits: 7, bits: 24 },
  { digits: 6, bits: 20 },
];

/** The partition value together with the prefix that it sizes. The undefined partition 7 reads as empty. */
export const companyPrefix: Coding = {
  rule: '6 to 12 digits',
  ordered: false,
  accepts: (value) => /^\d{6,12}$/.test(value),
  write: (value) => {
    const index = PARTITIONS.findIndex(({ digits }) => digits === value.length);
    return toBits(index, PARTITION_BITS) + toBits(BigInt(value), PARTITIONS[index]?.bits ?? 0);
  },
  read: (reader) => {
    const partition = PARTITIONS[Number(reader.read(PARTITION_BITS))];
    if (partition === undefined) return '';
    const digits = reader.read(partition.bits).toString();
    // One digit too many would pass for a prefix of the next partition.
    return digits.length > partition.digits ? `${digits} (too long)` : digits.padStart(partition.digits, '0');
  },
};
