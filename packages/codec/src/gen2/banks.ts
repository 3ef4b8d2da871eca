/** A tag's memory banks, in the order of their Gen2 numbers. */
export const BANKS = ['reserved', 'epc', 'tid', 'user'] as const;

/** One of a tag's memory banks. `reserved` holds the kill password in words 0-1 and the access password in 2-3. */
export type Bank = 'reserved' | 'epc' | 'tid' | 'user';
