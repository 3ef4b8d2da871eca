import type { TagRead } from '@rxfid/codec';
import { refine } from '@rxfid/codec/internal';
import type * as t from 'io-ts';
import { StreamError } from '../error.js';

/**
 * What makes two reads the same tag.
 *
 * - `epc`: the EPC.
 * - `tid`: the data of `xdata.tid`, for tags that share an EPC. A read whose TID access failed is keyed by
 *   its EPC, apart from every TID. A read with no `xdata.tid` at all is a `missing-field` error.
 * - `epc-antenna`: the EPC at one antenna of one reader.
 * - a function: the string that it returns.
 */
export type TagKey<Read = TagRead> = 'epc' | 'tid' | 'epc-antenna' | ((read: Read) => string);

type KeyOf = (read: TagRead) => string;

const namedKeys: Readonly<Record<Extract<TagKey, string>, KeyOf>> = {
  epc: (read) => read.epc,
  tid: tidKey,
  'epc-antenna': (read) => `${read.epc}@${read.reader ?? ''}/${read.antenna ?? ''}`,
};

export function keyType(): t.Type<TagKey> {
  return refine(
    '"epc", "tid", "epc-antenna" or a function',
    (key): key is TagKey =>
      typeof key === 'function' || (typeof key === 'string' && Object.hasOwn(namedKeys, key)),
  );
}

/** The function behind a `key` option. */
export function keyFunction(key: TagKey = 'epc'): KeyOf {
  if (typeof key === 'string') return namedKeys[key];
  return (read) => {
    const result: unknown = key(read);
    if (typeof result === 'string') return result;
    // Left alone, every read without the field would count as one tag.
    throw new StreamError(
      'missing-field',
      `The key function gave no string for tag ${read.epc}. Return a string for every read.`,
    );
  };
}

function tidKey(read: TagRead): string {
  const tid = read.xdata?.tid;
  if (tid === undefined) {
    throw new StreamError(
      'missing-field',
      `Cannot key tag ${read.epc} by TID: its read has no xdata.tid. Ask the inventory for XDATA named tid.`,
    );
  }
  // A failed access is ordinary. The prefix keeps an EPC that was copied from a TID apart from that TID.
  return tid.ok ? tid.data : `epc:${read.epc}`;
}
